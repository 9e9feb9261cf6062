#include "menus.hpp"

#include "app/exports.hpp"
#include "dialogs.hpp"
#include "io/link.hpp"
#include "io/native/files.hpp"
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

void open_anything(Workbench& bench, const std::string& name) {
  const bool is_file = std::filesystem::exists(name);
  if (is_preset(name)) {
    bench.open_preset(name);
  } else if (!is_file && name.find_first_of("?#") != std::string::npos) {
    bench.open_link(name);
  } else if (!is_file || lower_case(name).ends_with(".json")) {
    bench.open_scenario(open_scenario(name));  // which, unlike the page, can read a map's "file"
  } else {
    bench.open_file(name, read_file(name));
  }
}

Menus::Menus(Application& application, std::function<void()> toggle_full_screen)
    : application_(application),
      bench_(application.bench()),
      toggle_full_screen_(std::move(toggle_full_screen)) {}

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
        if (item("lesson." + name)) bench_.tutor.emplace(bench_.session, name);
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
  if (!bench_.tutor) return area;
  const ImRect card{area.Max.x - px(334), area.Min.y + px(14), area.Max.x - px(14), area.Max.y - px(14)};
  panel("panel:card", card, [&] { card_.draw(bench_.tutor); });
  area.Max.x = card.Min.x;
  return area;
}

void Menus::draw_file_menu() {
  Session& session = bench_.session;
  if (item("export.open")) {
    waiting_for_results_ = false;
    waiting_ = [this] {
      if (const auto path = ask_file_to_open()) open_anything(bench_, *path);
    };
  }
  if (item("export.open_spectrum")) {
    waiting_for_results_ = false;
    waiting_ = [this] {
      if (const auto path = ask_file_to_open()) bench_.open_spectrum(*path, read_file(*path));
    };
  }
  for (const TextExport& file : text_exports()) {
    add_export(std::string(file.name), file.ending, file.needs_results,
               [&session, &file] { return file.write(session); });
  }
  add_export("picture", ".png", true, [this] { return application_.picture_png(); });
  add_export("history_plot", "-history.png", true,
             [this] { return application_.picture_png(Ui::Subject::history_plot); });
  add_export("profile_plot", "-profile.png", true,
             [this] { return application_.picture_png(Ui::Subject::profile_plot); });
  ImGui::Separator();
  if (item("menu.copy_link"))
    bench_.attempt([&] { ImGui::SetClipboardText(link_fragment(session.share()).c_str()); });
  if (item("menu.paste_link")) {
    const char* pasted = ImGui::GetClipboardText();
    const std::string address = pasted != nullptr ? pasted : "";
    bench_.attempt([&] {
      if (address.find_first_of("?#") == std::string::npos) throw InputError("error.no_link");
      bench_.open_link(address);
    });
  }
  ImGui::Separator();
  if (item("menu.quit", "Ctrl+Q")) quit_ = true;
}

void Menus::draw_command_menu(const char* title, std::size_t first, std::size_t end) {
  menu(title, [&] {
    for (const Command& command : commands().subspan(first, end - first)) {
      if (item("command." + std::string(command.name), command.shortcut)) command.run(bench_);
    }
    if (end == commands().size() && item("page.full_screen", "F11")) toggle_full_screen_();
  });
}

void Menus::add_export(const std::string& name, std::string_view ending, bool needs_results,
                       std::function<std::string()> write) {
  if (!item("export." + name)) return;
  if (needs_results) bench_.session.pause();
  waiting_for_results_ = needs_results;
  waiting_ = [suggestion = export_name(bench_.session, ending), write = std::move(write)] {
    if (const auto path = ask_file_to_save(suggestion)) write_file(*path, write());
  };
}

bool Menus::run_waiting_action() {
  if (!waiting_) return false;
  if (waiting_for_results_ && !bench_.session.settled()) return true;
  bench_.attempt(std::exchange(waiting_, nullptr));
  application_.wake();
  return true;
}

}  // namespace ionfront
