// The read-outs, the pin, and the two plots with their menus.
#include "tooltips.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

/// Takes a button's room from the right of `row`.
ImRect split_off(ImRect& row, const std::string& label) {
  const ImRect box{row.Max.x - std::max(text_size(theme().small, label).x + px(11), target_height()), row.Min.y,
                   row.Max.x, row.Max.y};
  row.Max.x = box.Min.x - px(5);
  return box;
}

void draw_plot_menu(Ui& ui, const std::string& key, ImRect row) {
  const Control control = ui.control(key);
  row.Min.x -= px(6);
  row.Max.x = std::min(row.Max.x, row.Min.x + text_size(theme().bold, control.shown).x + px(36));
  const auto word = dropdown(key, row, control.shown, control.choices, control.value, Look::plain);
  if (!word) return;
  ui.experiment.set(key, *word);
  if (key == "view.profile_plot" && *word != "spectrum")
    ui.experiment.set("view.log_value", *word != "lines" && quantity(*word).logarithmic ? "true" : "false");
}

void draw_axis_switch(Ui& ui, const std::string& key, ImRect& row) {
  const bool on = ui.experiment.view().flag(key);
  const std::string& label = text(key + ".short");
  if (button(key, split_off(row, label), label, on ? Look::chosen : Look::filled))
    ui.experiment.set(key, on ? "false" : "true");
}

float heading_height() { return px(theme().touch ? 44 : 30); }

void draw_run_section(Ui& ui, float plot_height) {
  ImRect row = take_row(heading_height());
  draw_pin_button(ui, row);
  draw_plot_menu(ui, "view.history_plot", row);
  skip(2);
  draw_time_plot(ui, take_row(plot_height));
}

void draw_probe_section(Ui& ui, float plot_height) {
  const std::string word = ui.control("view.profile_plot").value;
  ImRect row = take_row(heading_height());
  if (word != "spectrum") draw_axis_switch(ui, "view.log_value", row);
  if (word != "spectrum" && word != "lines") draw_axis_switch(ui, "view.log_radius", row);
  draw_plot_menu(ui, "view.profile_plot", row);
  skip(word == "lines" || word == "ion" ? 4 : 2);
  if (word == "ion") {
    const Control ion = ui.control("view.ion");
    if (const auto picked =
            dropdown("plot_menu:view.ion", take_row(heading_height()), ion.caption, ion.choices, ion.value))
      ui.experiment.set(ion.key, *picked);
    skip(4);
  }
  draw_profile_plot(ui, take_row(plot_height));
}

}  // namespace

void draw_readouts(const Ui& ui) {
  int number = 0;
  for (const Readout& readout : readouts(ui.experiment)) {
    if (number > 0 && ui.awaits_prediction()) return;
    ImFont* font = theme().small;
    const float room = take_row(0).GetWidth() - text_size(theme().bold, readout.value).x - px(6);
    const ImRect row = take_row(std::max(px(24), text_size(font, readout.label, room).y + px(4)));
    const float y = row.GetCenter().y;
    const float right = row.Min.x + room;
    paint_text(theme().bold, {row.Max.x, y}, anchor::right, colours().text, readout.value);
    if (!readout.aside.empty() && text_size(font, readout.label + readout.aside).x + px(6) <= room)
      paint_text(font, {right, y}, anchor::right, colours().text, readout.aside);
    paint_text(font, {row.Min.x, y}, anchor::left, colours().muted, readout.label, room);
    offer_tip("readout:" + std::to_string(number++), row, readout.help);
  }
}

void draw_pin_button(Ui& ui, ImRect& row) {
  const bool pinned = ui.experiment.pinned() != nullptr;
  const std::string& pin = text(pinned ? "plot.unpin" : "plot.pin");
  if (button("pin", split_off(row, pin), pin, pinned ? Look::chosen : Look::filled))
    ui.controller.command("pin");
}

void draw_measure_panel(Ui& ui, float height) {
  if (ui.experiment.is_universe()) return draw_universe_panel(ui, height);
  const bool plot_goes_first = height < px(300) && !ui.awaits_prediction();  // or none of it would be in view
  const float top = take_row(px(plot_goes_first ? 0 : 8)).Min.y;
  if (!plot_goes_first) draw_readouts(ui);
  if (ui.awaits_prediction()) return;
  const float heading = heading_height();
  const float used = take_row(px(plot_goes_first ? 0 : 6)).Max.y - top;
  // Both plots fit if they possibly can. The run's has the longer key, and a nebula's have more round them.
  const std::string probed = ui.control("view.profile_plot").value;
  const float run_extra = px(ui.control("view.history_plot").value == "bpt" ? 62 : 28);
  const float probe_extra = px(probed == "lines" ? 112 : 0);
  const float both = height - used - (probed == "ion" ? 3 : 2) * heading - run_extra - probe_extra;
  const float plot_height = ImFloor(both < px(250) ? px(160) : std::min(both / 2 - px(14), px(380)));

  // The telescope's spectrum matters more than the plot against time.
  std::array sections{std::pair(&draw_run_section, run_extra), std::pair(&draw_probe_section, probe_extra)};
  if (ui.experiment.shows_telescope()) std::swap(sections[0], sections[1]);
  const auto [draw_first, first_extra] = sections[0];
  const float least = std::max(px(130), first_extra > px(28) ? px(160) + first_extra : 0);
  draw_first(ui, plot_goes_first ? std::max(height - heading - px(10), least) : plot_height + first_extra);
  skip(6);
  if (plot_goes_first) draw_readouts(ui);
  sections[1].first(ui, plot_height + sections[1].second);
}

}  // namespace ionfront
