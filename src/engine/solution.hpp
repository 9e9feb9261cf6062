// A run at one moment: all that a measurement or a picture needs.
#pragma once

#include <memory>

#include "settings.hpp"
#include "state.hpp"

namespace ionfront {

struct Solution {
  std::shared_ptr<const Settings> settings;
  std::shared_ptr<const Field> contrast;  // each cell's density over settings->density
  double time = 0;                        // s
  State state;

  const Grid& grid() const { return settings->grid; }
  double density(int shell, int ray) const { return settings->density * contrast->at(shell, ray); }
};

}  // namespace ionfront
