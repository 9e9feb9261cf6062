#include "csv.hpp"

#include "scenario/ledger_entries.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

std::string number(double value) { return plain_number(value, 9); }

std::string escaped(std::string cell) {
  if (!cell.empty() && std::string_view("=+-@\t\r").find(cell[0]) != std::string_view::npos) {
    const auto leading = read_leading_number(cell);
    if (!leading || !leading->rest.empty()) cell.insert(0, "'");
  }
  if (cell.find_first_of(",\"\r\n") == std::string::npos) return cell;
  return "\"" + replace_all(std::move(cell), "\"", "\"\"") + "\"";
}

}  // namespace

std::string csv_line(const std::vector<std::string>& cells) {
  std::vector<std::string> written;
  written.reserve(cells.size());
  for (const std::string& cell : cells) written.push_back(escaped(cell));
  return join(written, ",") + "\n";
}

std::vector<std::string> profile_header() {
  return {"time_s",           "azimuth_deg", "latitude_deg",  "radius_cm",         "ionised_fraction",
          "neutral_fraction", "density_cm3", "temperature_k", "photon_flux_cm2_s", "recombinations_cm3_s"};
}

std::string profile_lines(const Solution& solution, int ray) {
  const Profile profile = ray_profile(solution, ray);
  const std::string time = number(solution.time);
  const std::string azimuth = number(solution.grid().azimuth(ray) / degree);
  const std::string latitude = number(solution.grid().latitude(ray) / degree);
  std::string lines;
  for (std::size_t i = 0; i < profile.radius.size(); ++i) {
    lines += csv_line({time, azimuth, latitude, number(profile.radius[i]), number(profile.ionised_fraction[i]),
                       number(profile.neutral_fraction[i]), number(profile.density[i]),
                       number(profile.temperature[i]), number(profile.photon_flux[i]),
                       number(profile.recombination_rate[i])});
  }
  return lines;
}

std::vector<std::string> summary_header() {
  std::vector<std::string> header{"time_s", "front_min_cm", "front_mean_cm", "front_max_cm", "emitted_photons"};
  for (const LedgerEntry& entry : ledger_entries()) header.push_back(std::string(entry.name) + "_photons");
  return header;
}

std::vector<std::string> summary_cells(double time, const std::optional<Spread>& front, const Ledger& ledger) {
  std::vector<std::string> cells{number(time)};
  for (const auto member : {&Spread::min, &Spread::mean, &Spread::max})
    cells.push_back(front ? number(*front.*member) : "");
  cells.push_back(number(ledger.emitted));
  for (const LedgerEntry& entry : ledger_entries()) cells.push_back(number(ledger.*entry.photons));
  return cells;
}

std::string outline_csv(const Solution& solution) {
  const Grid& grid = solution.grid();
  std::string csv = csv_line({"time_s", "azimuth_deg", "latitude_deg", "front_cm"});
  for (int ray = 0; ray < grid.rays(); ++ray) {
    const auto front = front_radius(solution, ray);
    csv += csv_line({number(solution.time), number(grid.azimuth(ray) / degree), number(grid.latitude(ray) / degree), front ? number(*front) : ""});
  }
  return csv;
}

}  // namespace ionfront
