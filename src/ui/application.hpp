// The whole program but for its window. A platform feeds ImGui its input, and calls frame().
#pragma once

#include "ui.hpp"

namespace ionfront {

struct Display {
  int width = 0;  // pixels
  int height = 0;
  float pixel_ratio = 1;
  bool touch = false;

  bool operator==(const Display&) const = default;
};

class Application {
 public:
  Application();
  Application(const Application&) = delete;
  Application& operator=(const Application&) = delete;
  ~Application();

  Controller& controller() { return controller_; }
  Ui& ui() { return ui_; }

  /// These need the GL context to be current. No run is lost between them.
  void start_graphics();
  void stop_graphics();

  struct Frame {
    bool drawn = false;
    bool wants_another = false;  // even if no input comes
  };

  /// Solves, and draws if there is anything new to show. A slow GPU then never holds up the solving.
  Frame frame(const Display& display, double seconds);

  /// Call on any input: ImGui takes a few frames to work through it.
  void wake(int frames = 3) { frames_owed_ = std::max(frames_owed_, frames); }

  /// Two fingers have moved. Whatever the first had begun is undone.
  void pinch(ImVec2 pixel, float factor, ImVec2 shift);

  /// As Escape does. Returns whether any was open.
  bool close_lists();

  /// Whether the GPU has finished what the telescope is to show, and any picture that picture_png() waits for.
  bool is_developed() const;
  bool is_watched = true;  // otherwise no frames come, and there is nothing to wait for

  /// The stage with its scale, key and caption, or a plot. A large one is 4096 pixels wide, or as wide as the
  /// GPU allows. It is empty while the telescope's picture for it is being made: call again once
  /// is_developed(), or call give_up_picture(). Throws InputError if the GPU cannot draw it.
  std::string picture_png(Ui::Subject subject = Ui::Subject::stage, bool is_large = false);
  void give_up_picture();

  /// Null unless it is in use.
  Telescope* telescope() const { return ui_.renderer ? ui_.renderer->telescope.get() : nullptr; }

  /// Draws the platform's own menus, and returns the area that they leave.
  std::function<ImRect(ImRect)> chrome;

 private:
  using Shown = std::tuple<Display, std::uint64_t, double, double, std::uint64_t, int, std::array<double, 4>>;
  Shown to_show(const Display& display) const;

  /// The revision, the picture and its glow, and the telescope's edition.
  using Sighted = std::tuple<std::uint64_t, std::uint64_t, const Glow*, std::uint64_t>;
  Sighted to_sight(std::uint64_t revision) const;
  bool telescope_is_busy() const;

  void lay_out(const Display& display, float scale, double seconds);
  void paint(const Display& display);

  Controller controller_;
  Ui ui_{controller_};
  int frames_owed_ = 3;
  double drawing_time_ = 2;  // ms, lately
  Shown shown_;
  Sighted sighted_;
};

}  // namespace ionfront
