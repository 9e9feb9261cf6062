// Which light makes which colour in the telescope's picture, and what else a reader of it must know.
#pragma once

#include "app/experiment/experiment.hpp"

namespace ionfront {

struct Swatch {
  std::uint32_t colour = 0;  // 0xRRGGBB
  std::string name;
  std::string lines;
};

struct ColourKey {
  std::vector<Swatch> swatches;  // only of what the gas holds
  std::string note;
  std::string brief_note;
  std::string help;  // all of it in full, also for a screen reader
};

ColourKey colour_key(const Experiment& experiment, const Picture& picture);

}  // namespace ionfront
