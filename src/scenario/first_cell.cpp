#include "first_cell.hpp"

#include "key_names.hpp"
#include "text/catalogue.hpp"
#include "units.hpp"

namespace ionfront {

std::string radius_under(double radius) {
  return text("readout.under", {{"value", readable(radius, Dimension::length, 3, true)}});
}

std::string first_cell_warning(const Settings& settings, const FirstCellFronts& fronts) {
  const int rays = settings.grid.rays();
  std::string warning = text(fronts.rays == rays ? "warning.first_cell" : "warning.first_cell.some",
                             {{"radius", readable(fronts.radius, Dimension::length)},
                              {"some", std::to_string(fronts.rays)},
                              {"all", std::to_string(rays)}});
  warning += " " + text("warning.first_cell.keys", {{"radial", key_name("grid.radial")},
                                                    {"radius", key_name("grid.radius")},
                                                    {"cell_size", key_name("grid.cell_size")}});
  if (!settings.grid.adaptive && settings.scheme != Scheme::paper)
    warning += " " + text("warning.first_cell.adaptive", {{"adaptive", key_name("grid.adaptive")}});
  return warning;
}

}  // namespace ionfront
