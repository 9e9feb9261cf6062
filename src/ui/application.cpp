#include "application.hpp"

#include <backends/imgui_impl_opengl3.h>

#include "landmarks.hpp"
#include "render/nebula/telescope.hpp"
#include "render/offscreen.hpp"
#include "scenario/presets.hpp"
#include "stage.hpp"
#include "tooltips.hpp"

namespace ionfront {
namespace {

// Of each frame, in ms. What drawing leaves of the first goes on solving.
constexpr double working_time = 8;
constexpr double least_solving_time = 2;

constexpr int large_picture_width = 4096;

/// A universe takes seconds to solve, so it is given longer frames; and while it plays in full, ones that stay
/// smooth. So is a nebula, until it is sharp.
double working_time_for(const Experiment& experiment) {
  if (experiment.shows_telescope() || experiment.has_metals()) {
    const Picture* seen = experiment.seen_picture();
    return seen == nullptr || experiment.awaits_picture() || awaits_finer_dust(*seen) ? 28 : working_time;
  }
  if (!experiment.is_universe()) return working_time;
  return experiment.playing() && !experiment.in_gesture() && !experiment.awaits_picture() ? 13 : 28;
}

/// Projector mode enlarges everything, as far as the screen has room.
float type_scale(const Display& display, bool projector) {
  const float shorter = static_cast<float>(std::min(display.width, display.height)) / display.pixel_ratio;
  return projector ? std::clamp(shorter / 600, 1.0F, 1.3F) : 1;
}

}  // namespace

Application::Application() : controller_(preset_state(preset_names()[0])) {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
}

Application::~Application() {
  stop_graphics();
  ImGui::DestroyContext();
}

void Application::start_graphics() {
  stop_graphics();
  ui_.renderer.emplace();
  GLint volume_side = 0;
  glGetIntegerv(GL_MAX_3D_TEXTURE_SIZE, &volume_side);
  controller_.experiment.allow_volume_side(volume_side);
  ImGui_ImplOpenGL3_Init(IONFRONT_GLSL_VERSION);
  wake();
}

void Application::stop_graphics() {
  if (!ui_.renderer) return;
  ui_.renderer.reset();
  ImGui_ImplOpenGL3_Shutdown();
}

Application::Frame Application::frame(const Display& display, double seconds) {
  const std::uint64_t revision = controller_.experiment.revision();
  const double frame_time = working_time_for(controller_.experiment);
  const Budget whole_frame(frame_time);
  const bool busy = controller_.advance(std::min(seconds, 0.25),
                                        Budget(std::max(frame_time - drawing_time_, least_solving_time)));
  if (!ui_.renderer || display.width < 1 || display.height < 1) return {false, busy};
  if (!controller_.experiment.shows_telescope()) ui_.renderer->telescope.reset();
  const Shown now = to_show(display);
  const std::uint64_t shown_revision = controller_.experiment.revision();
  if (std::exchange(shown_, now) == now && sighted_ == to_sight(shown_revision) && frames_owed_ == 0) {
    const bool was_developing = telescope_is_busy();
    if (was_developing) telescope()->work();
    // The time kept for drawing goes on solving, but not for a picture that is awaited: once found, that is
    // drawn.
    if (controller_.experiment.playing() && !controller_.experiment.awaits_picture() && !whole_frame.spent())
      controller_.advance(0, whole_frame);
    return {false, busy || was_developing || tip_is_coming()};
  }

  const double started = Budget::wall_clock();
  const std::pair needs(controller_.corner_reach, controller_.narrator.magnifier_in_view);
  const bool was_held = std::exchange(ui_.gesture_held, false);
  lay_out(
      display,
      display.pixel_ratio * type_scale(display, controller_.experiment.view().is("view.theme", "projector")),
      seconds);
  paint(display);
  sighted_ = to_sight(shown_revision);
  if (was_held && !ui_.gesture_held) controller_.experiment.end_gesture();

  // It rises at once, since a drag makes every frame dearer, and falls slowly.
  const double took = std::min(Budget::wall_clock() - started, working_time);
  drawing_time_ = std::max(took, std::lerp(drawing_time_, took, 0.2));
  const bool input_waiting = !ImGui::GetCurrentContext()->InputEventsQueue.empty();
  const bool needs_more = needs != std::pair(controller_.corner_reach, controller_.narrator.magnifier_in_view);
  if (input_waiting || needs_more || controller_.experiment.revision() != revision) wake();
  frames_owed_ = std::max(frames_owed_ - 1, 0);
  return {true, busy || telescope_is_busy() || frames_owed_ > 0 || tip_is_coming()};
}

Application::Shown Application::to_show(const Display& display) const {
  const Experiment& experiment = controller_.experiment;
  const Narrator& narrator = controller_.narrator;
  std::uint64_t results = controller_.surroundings.samples().serial + narrator.edition();
  for (const Run* run : {&experiment.run(), experiment.pinned()}) {
    if (run != nullptr)
      results += run->series_solver.finished_count() + run->picture_solver->plots_edition() +
                 (run->picture() != nullptr ? run->picture()->image().serial : 0);
  }
  const Camera& camera = controller_.camera;
  const bool is_waiting = experiment.awaits_picture() ||
                          (!experiment.is_universe() && !experiment.run().series_solver.has_finished());
  const int progress_tick = is_waiting            ? static_cast<int>(Budget::wall_clock() / 400)
                            : telescope_is_busy() ? static_cast<int>(10 * telescope()->progress())
                                                  : 0;
  // While a run plays, the magnifier mostly moves with each new picture, so as to leave time for solving.
  const double lens_frame = std::floor(narrator.magnifier().clock() * (experiment.playing() ? 5 : 60));
  const Ghost* ghost = experiment.comparison().ghost();
  const std::array animation{lens_frame, ghost != nullptr ? std::ceil(20 * ghost->opacity()) : 0,
                             narrator.magnifier_runs() ? 1.0 : 0.0, tip_is_due() ? 1.0 : 0.0};
  return {display, experiment.revision(), camera.radius(), camera.centre().x + camera.centre().y,
          results, progress_tick,         animation};
}

Application::Sighted Application::to_sight(std::uint64_t revision) const {
  const Picture* picture = controller_.experiment.seen_picture();
  if (picture == nullptr) return {revision, 0, nullptr, 0};
  return {revision, picture->image().serial, picture->glow.get(),
          telescope() != nullptr ? telescope()->edition() : 0};
}

bool Application::telescope_is_busy() const { return telescope() != nullptr && telescope()->is_busy(); }

bool Application::is_developed() const {
  const Experiment& experiment = controller_.experiment;
  if (!experiment.shows_telescope() || !ui_.renderer || !is_watched) return true;
  const Glow* glow = std::get<const Glow*>(sighted_);
  return sighted_ == to_sight(experiment.revision()) && (glow == nullptr || !glow->awaits_finer_dust) &&
         (telescope() == nullptr || telescope()->is_finished());
}

bool Application::close_lists() {
  if (ImGui::GetCurrentContext()->OpenPopupStack.empty()) return false;
  ImGui::ClosePopupToLevel(0, true);
  wake();
  return true;
}

void Application::pinch(ImVec2 pixel, float factor, ImVec2 shift) {
  if (ui_.drag == Ui::Drag::brush) controller_.experiment.cancel_gesture();
  if (ui_.drag != Ui::Drag::none) ui_.drag = Ui::Drag::cancelled;
  zoom_stage(controller_, pixel, factor, shift);
}

std::string Application::picture_png(Ui::Subject subject, bool is_large) {
  constexpr Display stage{1800, 1600, 2};
  constexpr Display plot{1400, 900, 2};
  static_assert(std::max({stage.width, stage.height, plot.width, plot.height}) <= assured_gpu_side);
  if (!ui_.renderer) throw InputError("error.no_picture");
  Display display = subject == Ui::Subject::stage ? stage : plot;
  if (is_large) {
    const int width = std::min(large_picture_width, ui_.renderer->largest_side());
    display = {width, display.height * width / display.width,
               display.pixel_ratio * static_cast<float>(width) / static_cast<float>(display.width)};
  }
  const auto places = landmarks();
  const Ui::Subject shown = std::exchange(ui_.subject, subject);
  const auto menus = std::exchange(chrome, nullptr);
  const ImVec2 pointer = std::exchange(ImGui::GetIO().MousePos, {-FLT_MAX, -FLT_MAX});
  controller_.camera.follow(controller_.experiment, std::numeric_limits<double>::infinity());
  controller_.corner_reach = std::max(controller_.corner_reach, 1.8);
  controller_.sample_surroundings(Budget::unlimited());
  ui_.is_saving = true;
  lay_out(display, display.pixel_ratio, 0);
  ui_.is_saving = false;
  const Telescope* in_use =
      subject == Ui::Subject::stage && controller_.experiment.shows_telescope() ? telescope() : nullptr;
  const bool must_wait = in_use != nullptr && !in_use->is_finished();
  const bool can_draw =
      in_use == nullptr || (!must_wait && !in_use->order_has_failed() && !in_use->has_failed());
  std::string png = can_draw ? draw_to_png(display.width, display.height, [&] { paint(display); }) : "";
  ui_.gl_calls.clear();
  if (!must_wait) give_up_picture();
  ImGui::GetIO().MousePos = pointer;
  chrome = menus;
  ui_.subject = shown;
  landmarks() = places;
  wake();
  if (png.empty() && !must_wait) throw InputError("error.no_picture");
  return png;
}

void Application::give_up_picture() {
  if (telescope() != nullptr) telescope()->drop_order();
}

void Application::lay_out(const Display& display, float scale, double seconds) {
  if (set_theme(controller_.experiment.view().is("view.theme", "projector"), scale, display.touch,
                ui_.renderer->largest_side()))
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
  ImGui_ImplOpenGL3_NewFrame();
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {static_cast<float>(display.width), static_cast<float>(display.height)};
  io.DisplayFramebufferScale = {1, 1};
  io.DeltaTime = static_cast<float>(std::max(seconds, 1e-4));
  ImGui::NewFrame();
  landmarks().clear();
  begin_tips();

  ImRect area({0, 0}, io.DisplaySize);
  ImGui::SetNextWindowPos(area.Min);
  ImGui::SetNextWindowSize(area.GetSize());
  ImGui::Begin("ionfront", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PushClipRect(area.Min, area.Max, false);
  if (chrome) area = chrome(area);
  draw_layout(ui_, area);
  ImGui::PopClipRect();
  ImGui::End();
  ImGui::Render();
}

void Application::paint(const Display& display) {
  const ImVec4 background = ImGui::ColorConvertU32ToFloat4(colours().background);
  glViewport(0, 0, display.width, display.height);
  glClearColor(background.x, background.y, background.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  ui_.gl_calls.clear();
}

}  // namespace ionfront
