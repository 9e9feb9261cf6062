// The stars' controls.
#include "app/controls/star_editing.hpp"
#include "ui/ui.hpp"

namespace ionfront {

void draw_star_controls(Ui& ui, std::size_t index, bool in_one_row) {
  // Its place is dragged on the stage, and typed in the list.
  const std::vector<std::string> keys = keys_of_star(index);
  for (const std::string& key : std::span(keys).first(3)) draw_control(ui, key, in_one_row);
}

void draw_star_list(Ui& ui) {
  skip(12);
  paragraph(theme().small, colours().muted, text("stars.list"));
  skip(6);
  for (std::size_t i = 0; i < ui.experiment.scenario().stars.size(); ++i) {
    const std::string name = "star_row:" + std::to_string(i);
    const auto draw_its_controls = [&] {
      ImGui::PushID(name.c_str());
      for (const std::string& key : keys_of_star(i)) draw_control(ui, key);
      ImGui::PopID();
    };
    if (removable_fold(name, star_title(i), draw_its_controls))
      ui.controller.attempt([&] { remove_star(ui.experiment, i); });
  }
  skip(4);
  if (button("add_star", take_row(target_height()), text("command.add_star")))
    ui.controller.command("add_star");
}

}  // namespace ionfront
