// What the telescope's picture shows and where, from a few hundred lines of sight through the same glow.
#pragma once

#include "app/experiment/sky.hpp"

namespace ionfront {

/// A kind of place in the picture.
struct SkyRegion {
  /// One for each line of sight, whose number keeps its place as the nebula changes. Empty if it is elsewhere.
  std::vector<std::optional<Point>> places;
  std::string_view colour;  // "hue.<colour>" in the catalogue; empty if there is no such place
  double distance = 0;      // its mean from the star, cm
  double reach = 0;         // and its greatest
  double saturation = 0;    // from 0 for white to 1

  bool exists() const { return !colour.empty(); }
};

struct SkySurvey {
  SkyRegion glow;  // all that is bright

  // Both exist only if oxygen is bright and gives them different colours.
  SkyRegion oxygen;  // where [O III] has its greatest share of the light
  SkyRegion rim;     // and its least

  SkyRegion lanes;  // where dust hides far more of the glow than is usual
};

/// The picture must have a glow. The survey lasts until the next is asked for.
const SkySurvey& sky_survey(const Experiment& experiment, const Picture& picture);

/// Whether [O III] 5007 colours the picture. The Hubble palette scales it up, so there it takes far less.
bool oxygen_is_bright(const Picture& picture);

/// A word for the colour of this linear red, green and blue.
std::string_view hue_of(std::array<double, 3> light);

}  // namespace ionfront
