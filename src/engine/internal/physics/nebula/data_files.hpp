// The tables in data/nebulae, whose README credits them.
#pragma once

#include "../../base/embedded.hpp"

namespace ionfront {

/// The build writes this. The page has its own, which is empty until the files have been fetched.
EmbeddedFiles nebula_files();

}  // namespace ionfront
