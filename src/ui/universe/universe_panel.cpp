// The universe's plots and words as a panel, and as figures for a file.
#include "app/charts/universe/light_cone.hpp"
#include "app/charts/universe/observations.hpp"
#include "text/strings.hpp"
#include "universe_parts.hpp"

namespace ionfront {
namespace {

constexpr int cone_figure_rows = 3;

std::string every_author() {
  std::vector<std::string> authors;
  for (const Observation& observation : observations()) {
    if (std::find(authors.begin(), authors.end(), observation.authors) == authors.end())
      authors.emplace_back(observation.authors);
  }
  return join(authors, ", ");
}

/// Takes room for them from the bottom of `area`.
void paint_footnote(ImRect& area, const std::string& words) {
  area.Max.y =
      paint_text(theme().small, area.GetBL(), anchor::bottom_left, colours().muted, words, area.GetWidth())
          .Min.y -
      px(8);
}

void draw_history_heading(Ui& ui) {
  skip(4);
  ImRect row = take_row(px(theme().touch ? 44 : 30));
  draw_pin_button(ui, row);
  paint_text(theme().bold, {row.Min.x, row.GetCenter().y}, anchor::left, colours().text,
             fitted(theme().bold, text("history"), row.GetWidth()));
}

void add_thomson_gauge(const Ui& ui) {
  draw_thomson_gauge(ui, take_row(thomson_gauge_height()));
  skip(8);
}

float choices_height(float width) {
  return theme().bold->FontSize + text_size(theme().small, text("choices.chosen"), width).y +
         text_size(theme().small, text("choices.measured"), width).y + px(18);
}

void draw_choices() {
  paragraph(theme().bold, colours().text, text("choices"));
  skip(2);
  paragraph(theme().small, colours().text, text("choices.chosen"));
  skip(4);
  paragraph(theme().small, colours().text, text("choices.measured"));
  skip(10);
}

void draw_history_figure(Ui& ui, ImRect area) {
  paint_footnote(area, text("history.credit.all", {{"authors", every_author()}}));
  ImRect side = area;
  side.Min.x = area.Max.x - px(250);
  area.Max.x = side.Min.x - px(16);
  side.Max.x -= px(8);
  draw_history_plot(ui, area);
  draw_thomson_gauge(ui, side);
  paint_text(theme().small, side.Min + ImVec2(0, thomson_gauge_height() + px(12)), anchor::top_left,
             colours().muted, text("choices.chosen") + "\n\n" + text("choices.measured"), side.GetWidth());
}

void draw_cone_figure(Ui& ui, ImRect area) {
  const Settings& settings = ui.experiment.settings();
  const ImRect key{area.Max.x - px(300), area.Max.y - px(60), area.Max.x, area.Max.y};
  paint_text(theme().small, {area.Min.x, key.GetCenter().y}, anchor::left, colours().muted,
             text("cone.figure",
                  {{"height", readable(settings.universe.size, Dimension::length)},
                   {"length", readable(comoving_distance(0, settings.end_time), Dimension::length, 2)}}),
             key.Min.x - area.Min.x - px(12));
  if (const Picture* picture = ui.experiment.run().picture()) draw_key(ui, key, *picture);
  const float pitch = ImFloor((key.Min.y - area.Min.y) / cone_figure_rows);
  for (int row = 0; row < cone_figure_rows; ++row) {
    const float top = area.Min.y + pitch * static_cast<float>(row);
    const ImRect box{area.Min.x + px(8), top, area.Max.x - px(8), top + pitch - px(28)};
    const double span = settings.end_time / cone_figure_rows;
    draw_cone_strip(ui, box, {row * span, (row + 1) * span}, box.Max.y);
  }
}

}  // namespace

void draw_universe_panel(Ui& ui, float height) {
  const std::optional<Tutor>& tutor = ui.controller.tutor;
  const float width = take_row(0).GetWidth();
  const float top = take_row(0).Min.y;
  const bool heading_goes_first = !tutor && height >= px(300);  // or little of the plot would be in view
  const bool gauge_goes_first = tutor && tutor->step().measure == "number_thomson";
  if (heading_goes_first) draw_history_heading(ui);
  if (gauge_goes_first) add_thomson_gauge(ui);

  // The plot is whole in any case, and takes what the words leave.
  const std::string& credit = text(theme().touch ? "history.credit.touch" : "history.credit");
  const float words = text_size(theme().small, credit, width).y + px(4) +
                      (gauge_goes_first ? 0 : thomson_gauge_height() + px(18)) +
                      (tutor ? 0 : choices_height(width));
  const float room = height - (take_row(px(2)).Max.y - top) - px(10);
  const float least = std::clamp(room, px(150), px(215));
  draw_history_plot(ui, take_row(ImFloor(std::clamp(room - words, least, std::max(0.95F * width, least)))));
  skip(2);
  paragraph(theme().small, colours().muted, credit);
  if (!tutor && !heading_goes_first) draw_history_heading(ui);
  skip(10);
  if (!gauge_goes_first) add_thomson_gauge(ui);
  if (!tutor) draw_choices();
  draw_readouts(ui);
  if (!has_room_for_light_cone()) {
    skip(10);
    paragraph(theme().bold, colours().text, text("cone"));
    const ImRect row = take_row(px(62));
    draw_cone_strip(ui, {row.Min + px(0, 4), row.Max - px(0, 20)}, {0, ui.experiment.settings().end_time},
                    row.Max.y - px(20));
  }
}

void draw_universe_figure(Ui& ui, ImRect area) {
  (ui.subject == Ui::Subject::time_plot ? draw_history_figure : draw_cone_figure)(ui, area);
}

std::string universe_key_note(const Experiment& experiment) {
  return text(experiment.shows_surface() ? "legend.cube" : "legend.galaxies");
}

}  // namespace ionfront
