// The data files that are compiled into the library. A program may define the function itself, to supply them
// later.
#pragma once

#include "internal/base/embedded.hpp"

namespace ionfront {

/// The tables of data/nebulae, whose README credits them.
EmbeddedFiles nebula_files();

}  // namespace ionfront
