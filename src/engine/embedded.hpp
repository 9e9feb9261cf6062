// The data files that are compiled into the library, for a program that lists them or supplies them itself.
#pragma once

#include "internal/physics/nebula/data_files.hpp"
