#include "menus.hpp"

#include "app/controls/controls.hpp"
#include "app/controls/exports.hpp"
#include "app/controls/imports.hpp"
#include "dialogs.hpp"
#include "full_screen.hpp"
#include "io/link.hpp"
#include "io/native/files.hpp"
#include "readers/scenario_files.hpp"
#include "scenario/presets.hpp"
#include "text/strings.hpp"
#include "ui/landmarks.hpp"

namespace ionfront {
namespace {

bool item(const std::string& key, std::string_view shortcut = "") {
  return ImGui::MenuItem(text(key).c_str(), std::string(shortcut).c_str());
}

void menu(const char* key, const std::function<void()>& contents) {
  if (!ImGui::BeginMenu(text(key).c_str())) return;
  contents();
  ImGui::EndMenu();
}

}  // namespace

Menus::Menus(Application& application)
    : application_(application), controller_(application.controller()), preview_(application) {}

void Menus::open(const std::string& name) {
  preview_.close();
  if (is_preset(name)) return controller_.open_preset(name);
  const std::filesystem::path path = name;
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) {
    if (name.find_first_of("?#") != std::string::npos) return controller_.open_link(name);
    return controller_.open_scenario(open_scenario(name));  // which says what there is to open
  }
  std::string bytes = read_file(path, is_scenario_file(name, "") ? limits::file_bytes : limits::data_bytes);
  if (!is_scenario_file(name, bytes)) return preview_.open({path.filename(), std::move(bytes)});
  Scenario scenario = read_scenario(bytes, quote(name), file_loader(path.parent_path()));
  Notes notes = read_files(scenario);
  controller_.open_scenario(std::move(scenario), std::move(notes));
}

ImRect Menus::draw(ImRect area) {
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, px(12, 12));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, px(18, 10));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px(16, 10));
  if (ImGui::BeginMainMenuBar()) {
    ImGui::PushFont(theme().bold);
    ImGui::TextUnformatted("Ionfront ");
    ImGui::PopFont();
    menu("menu.file", [&] { draw_file_menu(); });
    const auto first_of_view =
        static_cast<std::size_t>(std::ranges::find(commands(), "zoom_in", &Command::name) - commands().begin());
    draw_command_menu("menu.run", 0, first_of_view);
    draw_command_menu("menu.view", first_of_view, commands().size());
    menu("page.lessons", [&] {
      for (const std::string& name : lesson_names()) {
        if (item("lesson." + name)) controller_.tutor.emplace(controller_.experiment, name);
      }
    });
    menu("page.language", [&] {
      for (const std::string& name : languages()) {
        if (ImGui::MenuItem(language_name(name).c_str(), nullptr, name == language())) set_language(name);
      }
    });
    area.Min.y += ImGui::GetWindowHeight();
    ImGui::EndMainMenuBar();
  }
  ImGui::PopStyleVar(3);
  preview_.draw();
  if (!controller_.tutor) return area;
  const ImRect card{area.Max.x - px(334), area.Min.y + px(14), area.Max.x - px(14), area.Max.y - px(14)};
  panel("panel:card", card, [&] { card_.draw(controller_.tutor); });
  area.Max.x = card.Min.x;
  return area;
}

void Menus::draw_file_menu() {
  Experiment& experiment = controller_.experiment;
  if (item("export.open")) {
    waiting_for_results_ = false;
    waiting_ = [this] {
      if (const auto path = ask_file_to_open()) open(*path);
    };
  }
  for (const TextExport& file : text_exports(experiment)) {
    add_export(std::string(file.name), file.ending, file.needs_results,
               [&experiment, file] { return file.write(experiment); });
  }
  add_picture_export("picture", ".png", false);
  add_picture_export("large_picture", "-large.png", true);
  const bool is_bpt = describe_control(experiment, "view.history_plot").value == "bpt";
  const bool is_lines = describe_control(experiment, "view.profile_plot").value == "lines";
  add_export(is_bpt ? "bpt_plot" : "history_plot", "-history.png", true,
             [this] { return application_.picture_png(Ui::Subject::time_plot); });
  const bool is_universe = experiment.is_universe();
  add_export(is_universe ? "light_cone"
             : is_lines  ? "lines_plot"
                         : "profile_plot",
             is_universe ? "-light-cone.png" : "-profile.png", true,
             [this] { return application_.picture_png(Ui::Subject::profile_plot); });
  ImGui::Separator();
  if (item("menu.copy_link"))
    controller_.attempt([&] { ImGui::SetClipboardText(link_fragment(experiment.share()).c_str()); });
  if (item("menu.paste_link")) {
    const char* pasted = ImGui::GetClipboardText();
    const std::string address = pasted != nullptr ? pasted : "";
    controller_.attempt([&] {
      if (address.find_first_of("?#") == std::string::npos) throw InputError("error.no_link");
      controller_.open_link(address);
    });
  }
  ImGui::Separator();
  if (item("menu.quit", "Ctrl+Q")) quit_ = true;
}

void Menus::draw_command_menu(const char* title, std::size_t first, std::size_t end) {
  menu(title, [&] {
    for (const Command& command : commands().subspan(first, end - first)) {
      if (item("command." + std::string(command.name), command.shortcut)) command.run(controller_);
    }
    if (end == commands().size() && item("page.full_screen", "F11"))
      toggle_full_screen(glfwGetCurrentContext());
  });
}

void Menus::add_export(const std::string& name, std::string_view ending, bool needs_results,
                       std::function<std::string()> write) {
  if (!item("export." + name)) return;
  if (needs_results) controller_.experiment.pause();
  waiting_for_results_ = needs_results;
  waiting_ = [suggestion = export_name(controller_.experiment, ending), write = std::move(write)] {
    if (const auto path = ask_file_to_save(suggestion)) write_file(*path, write());
  };
}

/// The telescope's picture takes frames to make, so the file is asked for only once it is there.
void Menus::add_picture_export(const std::string& name, std::string_view ending, bool is_large) {
  if (!item("export." + name)) return;
  controller_.experiment.pause();
  waiting_for_results_ = true;
  waiting_ = [this, ending, is_large] { save_picture(ending, is_large); };
}

void Menus::save_picture(std::string_view ending, bool is_large) {
  const std::string png = application_.picture_png(Ui::Subject::stage, is_large);
  if (png.empty()) {
    waiting_ = [this, ending, is_large] { save_picture(ending, is_large); };
  } else if (const auto path = ask_file_to_save(export_name(controller_.experiment, ending))) {
    write_file(*path, png);
  }
}

bool Menus::run_waiting_action() {
  if (preview_.work()) return true;
  if (!waiting_) return false;
  if (waiting_for_results_ && !(controller_.experiment.settled() && application_.is_developed())) return true;
  controller_.attempt(std::exchange(waiting_, nullptr));
  application_.wake();
  return true;
}

}  // namespace ionfront
