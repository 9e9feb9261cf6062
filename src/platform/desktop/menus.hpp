// What the page has in HTML: the top bar's actions, the lesson's card and a file's preview.
#pragma once

#include "lesson_panel.hpp"
#include "preview_panel.hpp"
#include "ui/application.hpp"

namespace ionfront {

class Menus {
 public:
  explicit Menus(Application& application);

  Application& application() { return application_; }

  /// Opens a preset's name, a link or a scenario file, or shows a data file's preview. Throws InputError.
  void open(const std::string& name);

  /// Returns the area left for the rest.
  ImRect draw(ImRect area);

  /// Does what a menu asked for, between frames and once the results that it needs are complete.
  /// Returns whether something is still waiting.
  bool run_waiting_action();

  bool wants_to_quit() const { return quit_; }

 private:
  void draw_file_menu();
  void draw_command_menu(const char* title, std::size_t first, std::size_t end);
  void add_export(const std::string& name, std::string_view ending, bool needs_results,
                  std::function<std::string()> write);
  void add_picture_export(const std::string& name, std::string_view ending, bool is_large);
  void save_picture(std::string_view ending, bool is_large);

  Application& application_;
  Controller& controller_;
  LessonPanel card_;
  PreviewPanel preview_;
  std::function<void()> waiting_;
  bool waiting_for_results_ = false;
  bool quit_ = false;
};

}  // namespace ionfront
