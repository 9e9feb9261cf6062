#include "app/solving/observer.hpp"
#include "app/solving/preview.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

Settings in_depth(const Settings& settings) {
  constexpr double affordable = 3e8;  // passes over a cell of plain hydrogen
  Settings deep = with_long_steps(settings);
  for (const int polar : {71, 57, 45, 35, 27, 21, 17}) {
    deep.grid = {settings.grid.radius, std::min(settings.grid.radial, 4 * polar / 3 + 2), 2 * polar + 2, polar};
    const double passes = estimated_steps(deep) * Simulation(deep).cost_per_cell();
    if (passes * static_cast<double>(deep.grid.cells()) <= affordable) break;
  }
  return deep;
}

std::string depth_warning(const Settings& deep) {
  const Grid& grid = deep.grid;
  return text("warning.in_depth", {{"radial", std::to_string(grid.radial)},
                                   {"azimuthal", std::to_string(grid.azimuthal)},
                                   {"polar", std::to_string(grid.polar)}});
}

}  // namespace ionfront
