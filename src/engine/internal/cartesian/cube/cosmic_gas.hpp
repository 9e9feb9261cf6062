// The gas of the cube: a log-normal field with the linear power spectrum of cold dark matter.
#pragma once

#include <vector>

#include "../../model/sources.hpp"
#include "../agenda.hpp"

namespace ionfront {

/// Adds the chores that fill `contrast` with each cell's density over the mean.
void plan_cosmic_gas(const Universe& universe, std::vector<float>& contrast, Agenda& agenda);

/// The same waves on `side`³ cells, as the logarithm of the density less a constant.
void plan_overdensity(const Universe& universe, int side, std::vector<double>& overdensity, Agenda& agenda);

}  // namespace ionfront
