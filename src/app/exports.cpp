#include "exports.hpp"

#include "io/csv.hpp"
#include "scenario/scenario_json.hpp"

namespace ionfront {
namespace {

std::string scenario_file(const Session& session) { return write_scenario(session.scenario()); }

std::string profile_file(const Session& session) {
  const Solution& solution = session.run().picture()->solution;
  return csv_line(profile_header(*solution.settings)) +
         profile_lines(solution, session.probe_ray(solution.grid()));
}

std::string history_file(const Session& session) {
  std::string csv = csv_line(summary_header());
  for (const Moment& moment : session.run().history()->moments) {
    csv += csv_line(summary_cells(moment.time, moment.front, moment.ledger));
  }
  return csv;
}

std::string outline_file(const Session& session) { return outline_csv(session.run().picture()->solution); }

}  // namespace

std::string export_name(const Session& session, std::string_view ending) {
  const std::string& preset = session.document().preset;
  return "ionfront" + (preset.empty() ? "" : "-" + preset) + std::string(ending);
}

std::span<const TextExport> text_exports() {
  static constexpr auto table = std::to_array<TextExport>({{"scenario", ".json", false, scenario_file},
                                                           {"profile", "-profile.csv", true, profile_file},
                                                           {"history", "-history.csv", true, history_file},
                                                           {"outline", "-outline.csv", true, outline_file}});
  return table;
}

}  // namespace ionfront
