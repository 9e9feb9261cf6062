// Another medium has its own names and units for what is shown.
#pragma once

#include "parameter.hpp"

namespace ionfront {

/// Makes text() and readable() speak of this scenario's medium, until the next call.
void use_words_of(const Record& values);

}  // namespace ionfront
