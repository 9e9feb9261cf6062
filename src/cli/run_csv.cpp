#include "run_csv.hpp"

#include "io/nebula/nebula_csv.hpp"
#include "io/square/square_csv.hpp"

namespace ionfront {

RunCsv::RunCsv(const Settings& settings, const Report& report, const LineRequest& spectral)
    : settings_(settings),
      report_(report),
      spectral_(spectral),
      lines_(report.times.size()),
      moments_(report.times.size()) {}

void RunCsv::add(std::size_t place, AnySolution solution, const Nebula* nebula) {
  if (report_.slice) {
    lines_[place] = std::visit([](const auto* each) { return slice_lines(slice_of(*each)); }, solution);
  } else if (const auto* const* polar = std::get_if<const Solution*>(&solution)) {
    lines_[place] = spectral_.all ? spectrum_rows(*nebula, (*polar)->time)
                                  : nebula_profile_rows(**polar, settings_.grid.nearest_ray(report_.azimuth),
                                                        spectral_.named);
  } else if (settings_.universe.enabled) {
    moments_[place] = moment_of(*std::get<const SquareSolution*>(solution));
  } else {
    lines_[place] = profile_lines(*std::get<const SquareSolution*>(solution), {0, 0, report_.azimuth});
  }
}

std::vector<std::string> RunCsv::finish(const std::optional<CosmicHistory>& history, bool every_step) {
  if (history && !report_.slice) {
    const std::string csv = history_csv(every_step ? history->moments : moments_, history->thomson_depth);
    const std::size_t rows = csv.find('\n') + 1;
    return {csv.substr(0, rows), csv.substr(rows)};
  }
  lines_.insert(lines_.begin(), csv_line(report_.slice   ? slice_header(settings_)
                                         : spectral_.all ? spectrum_header()
                                                         : nebula_profile_header(settings_, spectral_.named)));
  return std::move(lines_);
}

}  // namespace ionfront
