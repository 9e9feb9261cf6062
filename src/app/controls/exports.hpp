// Files that an experiment can give, other than pictures.
#pragma once

#include "app/experiment/experiment.hpp"

namespace ionfront {

/// "ionfront-first-star" and then `ending`. It holds none of the user's text.
std::string export_name(const Experiment& experiment, std::string_view ending);

struct TextExport {
  std::string_view name;  // "export.<name>" in the catalogue
  std::string_view ending;
  bool needs_results;  // and so a settled experiment
  std::string (*write)(const Experiment& experiment);
};

/// Those that suit the scene.
std::vector<TextExport> text_exports(const Experiment& experiment);

/// What some of those come to for other scenes. They are in nebula/, square/ and universe/.
std::string probed_spectrum_csv(const Experiment& experiment);
std::string square_slice_csv(const Picture& picture);
std::string plane_profile_csv(const Experiment& experiment);
std::string plane_history_csv(const Experiment& experiment);
std::string universe_history_csv(const Experiment& experiment);

}  // namespace ionfront
