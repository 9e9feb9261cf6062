// The small plot or picture on a file's preview.
#pragma once

#include "preview_card.hpp"
#include "scenario/feature_spec.hpp"

namespace ionfront {

/// From rows of eV and F_ν.
PreviewCard::Curve spectrum_curve(const Rows& rows);

/// The numbers as they stand in the file, while their units are open.
std::optional<PreviewCard::Curve> plain_curve(const std::vector<double>& x, const std::vector<double>& y);

PreviewCard::Curve profile_curve(const FeatureSpec& profile);

/// Of a cube, its middle plane.
PreviewCard::Image map_image(const FeatureSpec& map);

/// A contrast, or a density with its unit.
std::string amount_text(const FeatureSpec& feature, double amount);

}  // namespace ionfront
