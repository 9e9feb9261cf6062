// The slider from the telescope's picture to the slice, between the names of its ends.
#include "ui/stage.hpp"

namespace ionfront {

void draw_cutaway_slider(Ui& ui, ImRect box) {
  const std::string key = "view.cutaway";
  const double position = ui.experiment.view().number(key);
  canvas().AddRectFilled(box.Min, box.Max, colours().field, px(7));
  const bool is_tight = box.GetWidth() < px(230);
  for (const bool is_slice : {false, true}) {
    const std::string& name = text(is_slice ? "telescope.end.slice" : "telescope.end.photo");
    ImFont* font = is_tight ? theme().small : theme().body;
    const float width = ImFloor(text_size(font, name).x) + px(is_tight ? 10 : 20);
    const ImRect end = box_at(is_slice ? box.GetTR() : box.Min, {width, box.GetHeight()},
                              is_slice ? anchor::top_right : anchor::top_left);
    const char* value = is_slice ? "1" : "0";
    const Press press = pressable("stage:" + key + "=" + value, end);
    if (press.clicked) ui.experiment.set(key, value);
    paint_text(font, end.GetCenter(), anchor::centre, press.hovered ? colours().accent : colours().text, name);
    (is_slice ? box.Max.x : box.Min.x) = is_slice ? end.Min.x : end.Max.x;
  }
  const Slide slide = slider("stage:" + key, box, box.GetCenter().y, position);
  if (slide.position) slide_control(ui.experiment, key, *slide.position);
  if (slide.nudge != 0) nudge_control(ui.experiment, key, slide.nudge);
}

}  // namespace ionfront
