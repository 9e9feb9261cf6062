// What a spectrum's numbers alone suggest. These only ever lead to a message, or to a reading with a note.
#pragma once

#include "scenario/feature_spec.hpp"

namespace ionfront {

/// The share of the energy that is above 13.6 eV, in rows of eV and F_ν.
double ionising_share(const Rows& rows);

/// Why such rows are probably not in eV after all, in words; or nothing.
std::string doubt_about_electronvolts(const Rows& rows);

/// Whether fluxes that are all positive crowd together as logarithms do.
bool crowd_like_logarithms(const std::vector<double>& axis, const std::vector<double>& fluxes);

}  // namespace ionfront
