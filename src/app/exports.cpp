#include "exports.hpp"

#include "io/csv.hpp"
#include "scenario/scenario_json.hpp"

namespace ionfront {
namespace {

std::string scenario_file(const Session& session) { return write_scenario(session.scenario()); }

std::string profile_file(const Session& session) {
  const Solution& solution = session.run().picture()->solution;
  return with_scenario_column(csv_line(profile_header(*solution.settings)) +
                                  profile_lines(solution, session.probe_ray(solution.grid())),
                              session.document());
}

std::string history_file(const Session& session) {
  std::string csv = csv_line(summary_header());
  for (const Moment& moment : session.run().history()->moments) {
    std::optional<Spread> front = moment.front;
    if (front && moment.front->outgrown) front = {front->min < front->max ? front->min : NAN, NAN, NAN};
    csv += csv_line(summary_cells(moment.time, front, moment.ledger));
  }
  return with_scenario_column(csv, session.document());
}

std::string outline_file(const Session& session) {
  return with_scenario_column(outline_csv(session.run().picture()->solution), session.document());
}

}  // namespace

std::string export_name(const Session& session, std::string_view ending) {
  const std::string& preset = session.document().preset;
  return "ionfront" + (preset.empty() ? "" : "-" + preset) +
         (session.run().setup.is_changed ? "-changed" : "") + std::string(ending);
}

std::span<const TextExport> text_exports() {
  static constexpr auto table = std::to_array<TextExport>({{"scenario", ".json", false, scenario_file},
                                                           {"profile", "-profile.csv", true, profile_file},
                                                           {"history", "-history.csv", true, history_file},
                                                           {"outline", "-outline.csv", true, outline_file}});
  return table;
}

}  // namespace ionfront
