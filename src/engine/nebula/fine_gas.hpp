// The gas of a run on a grid of any fineness, with nothing solved: for dust that is sharper than the light.
//
//     const QuickSampler sampler(settings.features, finer);
//     Field contrast(finer);
//     for (int tile = 0; tile < tile_count(finer); ++tile) sampler.sample_tile(tile, contrast.tile(tile));
#pragma once

#include "../internal/polar/nebula/quick_sampler.hpp"
