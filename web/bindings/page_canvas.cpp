// Drawing and input. web/page/core.ts has the types.
#include "page.hpp"
#include "platform/window.hpp"
#include "render/nebula/telescope.hpp"
#include "ui/landmarks.hpp"

namespace ionfront::web {

using browser::application;

namespace {

Bytes density_colours() {
  const ColourMap map = colour_map(quantity("density").colour_map);
  std::array<ImU32, 256> pixels{};
  for (std::size_t i = 0; i < pixels.size(); ++i) pixels[i] = ink(colour_at(map, static_cast<double>(i) / 255));
  return {{reinterpret_cast<const char*>(pixels.data()), sizeof pixels}};
}

}  // namespace

EMSCRIPTEN_BINDINGS(page_canvas) {
  expose("openWindow", [] { return open_window() != nullptr; });
  expose("startGraphics", [] {
    application().start_graphics();
    return Json(application().ui().renderer->largest_side());
  });
  expose("stopGraphics", [] { application().stop_graphics(); });
  expose("frame", [](int width, int height, float ratio, bool touch, double seconds) {
    return application().frame({width, height, ratio, touch}, seconds).wants_another;
  });
  expose("redraw", [](bool is_watched) {
    application().is_watched = is_watched;
    application().wake(1);
  });
  expose("solve", [](double milliseconds) { controller().advance(0, Budget(milliseconds)); });
  expose("setCaptioned", [](bool captioned) {
    application().ui().subject = captioned ? Ui::Subject::stage : Ui::Subject::everything;
  });
  expose("picture", [](Text name) {
    using Subject = Ui::Subject;
    const Subject subject = name == "history_plot"      ? Subject::time_plot
                            : name.ends_with("picture") ? Subject::stage
                                                        : Subject::profile_plot;
    return Bytes{application().picture_png(subject, name == "large_picture")};
  });
  expose("giveUpPicture", [] { application().give_up_picture(); });
  expose("telescopeLight", [] {
    const Telescope* telescope = application().telescope();
    const auto light =
        telescope != nullptr && application().is_developed() ? telescope->summed_light() : std::nullopt;
    return light ? Json(std::vector(light->begin(), light->end())) : Json();
  });
  expose("font", [](Text weight) { return Bytes{std::string(font_file(weight))}; });
  expose("densityColours", [] { return density_colours(); });
  expose("cursor", [] { return browser::cursor_name(); });
  expose("landmarks", [] {
    Json places = Json::object();
    for (const auto& [name, box] : landmarks())
      places[name] = {box.Min.x, box.Min.y, box.GetWidth(), box.GetHeight()};
    return places;
  });

  expose("movePointer", [](float x, float y, bool is_finger) { browser::move_pointer({x, y}, is_finger); });
  expose("removePointer", [] { browser::remove_pointer(); });
  expose("pressButton", [](int button, bool down, bool shift) { browser::press_button(button, down, shift); });
  expose("turnWheel", [](float notches) { browser::turn_wheel(notches); });
  expose("pinch", [](float x, float y, float factor, float right, float down) {
    application().pinch({x, y}, factor, {right, down});
  });
  expose("pressKey", [](Text key, bool control, bool shift) {
    return key == "Escape" ? application().close_lists() : controller().press_key(key, control, shift);
  });
}

}  // namespace ionfront::web
