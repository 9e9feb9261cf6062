// NumPy's .npy, versions 1 to 3, as numpy.lib.format describes them.
#pragma once

#include "raster.hpp"

namespace ionfront {

/// An array of numbers, as [plane, row, column]. It refers to `bytes`. Throws InputError, naming `label`.
Raster read_npy(std::string_view bytes, const std::string& label);

}  // namespace ionfront
