#include "preview_panel.hpp"

#include <array>
#include <cstdio>

#include "app/controls/imports.hpp"
#include "preview_figure.hpp"
#include "scenario/key_names.hpp"
#include "text/strings.hpp"
#include "ui/widgets.hpp"

namespace ionfront {
namespace {

constexpr const char* preview_popup = "preview";
constexpr int frames_to_lay_out = 3;  // ImGui sizes a window by what it held in the frame before

/// Lays `contents` out in a column of the current window, from `top` down. Returns where they end.
float in_column(float left, float right, float top, const std::function<void()>& contents) {
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  const float edge = std::exchange(window.WorkRect.Max.x, right);
  ImGui::SetCursorScreenPos({left, top});
  ImGui::BeginGroup();
  contents();
  ImGui::EndGroup();
  window.WorkRect.Max.x = edge;
  return ImGui::GetItemRectMax().y;
}

void draw_facts(const std::vector<PreviewCard::Fact>& facts) {
  for (std::size_t first = 0; first < facts.size(); first += 2) {
    skip(12);
    const ImRect row = take_row(0);
    float end = row.Min.y;
    for (std::size_t i = first; i < std::min(first + 2, facts.size()); ++i) {
      const ImRect column = column_of(row, i - first, 2);
      end = std::max(end, in_column(column.Min.x, column.Max.x, row.Min.y, [&] {
                       paragraph(theme().small, colours().muted, facts[i].label);
                       skip(2);
                       paragraph(theme().bold, colours().text, facts[i].value);
                     }));
    }
    ImGui::SetCursorScreenPos({row.Min.x, end});
    skip(0);
  }
}

/// Returns what was typed, once the box is left.
std::optional<std::string> typing_box(const std::string& name, ImRect box, const std::string& value) {
  std::array<char, 256> typed{};  // ImGui keeps its own copy during an edit
  std::snprintf(typed.data(), typed.size(), "%s", value.c_str());
  ImGui::SetCursorScreenPos(box.Min);
  ImGui::SetNextItemWidth(box.GetWidth());
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {px(12), (box.GetHeight() - ImGui::GetFontSize()) / 2});
  ImGui::InputText(("##" + name).c_str(), typed.data(), typed.size(), ImGuiInputTextFlags_AutoSelectAll);
  ImGui::PopStyleVar();
  if (!ImGui::IsItemDeactivatedAfterEdit()) return std::nullopt;
  return typed.data();
}

}  // namespace

void PreviewPanel::open(DataFile file) {
  std::string name = quote(file.name);
  shown_ = Shown{.name = std::move(name), .unread = std::move(file), .frames_to_wait = frames_to_lay_out};
  application_.wake(frames_to_lay_out);
}

void PreviewPanel::close() { shown_.reset(); }

bool PreviewPanel::work() {
  if (!shown_ || !(shown_->unread || shown_->choice || shown_->wants_to_apply)) return false;
  Shown& shown = *shown_;
  application_.wake(frames_to_lay_out + 1);
  if (shown.frames_to_wait > 0) return true;
  Experiment& experiment = application_.controller().experiment;
  const LabelledKeys labelled;
  shown.refusal.clear();
  try {
    if (auto file = std::exchange(shown.unread, std::nullopt))
      shown.preview.emplace(std::move(*file), experiment.scenario());
    if (!shown.preview) return true;
    if (const auto choice = std::exchange(shown.choice, std::nullopt))
      shown.preview->choose(choice->first, choice->second);
    if (const auto& result = shown.preview->result(); std::exchange(shown.wants_to_apply, false) && result) {
      apply_import(experiment, *result, shown.preview->kind());
      close();
    }
  } catch (const InputError& error) {
    shown.refusal = error.what();
  } catch (const std::bad_alloc&) {
    shown.refusal = text("error.file_memory", {{"name", shown.name}});
  }
  return true;
}

void PreviewPanel::draw() {
  if (shown_ && !ImGui::IsPopupOpen(preview_popup)) ImGui::OpenPopup(preview_popup);
  if (!ImGui::IsPopupOpen(preview_popup)) return;
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  // Held at its top, so that the choices stay put as the rest grows.
  ImGui::SetNextWindowPos({screen.x / 2, std::max(px(8), screen.y / 2 - px(320))}, ImGuiCond_Always,
                          anchor::top);
  ImGui::SetNextWindowSize({std::min(px(810), screen.x - px(16)), 0});
  ImGui::GetStyle().Colors[ImGuiCol_ModalWindowDimBg] = ImColor(4, 6, 11, 179);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px(21, 18));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, px(14));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, px(1));
  const bool visible =
      ImGui::BeginPopupModal(preview_popup, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar(3);
  if (!visible) return;
  const bool is_escaped = ImGui::IsKeyPressed(ImGuiKey_Escape, false) && !keys_are_taken_;
  const bool is_entered =
      ImGui::IsKeyPressed(ImGuiKey_Enter, false) && !keys_are_taken_ && !ImGui::GetIO().NavVisible;
  if (shown_) {
    Shown& shown = *shown_;
    shown.frames_to_wait = std::max(shown.frames_to_wait - 1, 0);
    shown.wants_to_apply = shown.wants_to_apply || is_entered;
    paragraph(theme().large, colours().text,
              shown.preview ? shown.preview->card().title : text("preview.opening", {{"name", shown.name}}));
    skip(14);
    if (shown.preview) draw_card(shown, shown.preview->card());
    if (!draw_footer(shown) || is_escaped) close();
  }
  keys_are_taken_ = ImGui::IsAnyItemActive() || ImGui::IsPopupOpen(0U, ImGuiPopupFlags_AnyPopupId);
  if (!shown_) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

void PreviewPanel::draw_card(Shown& shown, const PreviewCard& card) {
  const float room = ImGui::GetIO().DisplaySize.y - ImGui::GetCursorScreenPos().y - px(100);
  if (ImGui::BeginChild("card", {0, std::clamp(card_height_, 1.0F, std::max(room, 1.0F))}, ImGuiChildFlags_None,
                        ImGuiWindowFlags_NavFlattened)) {
    const ImRect top = take_row(0);
    const float divide = top.Max.x - std::min(px(248), 0.4F * top.GetWidth());
    const float left_end = in_column(top.Min.x, divide - px(21), top.Min.y, [&] {
      paint_preview_figure(card, take_row(px(300)));
      draw_facts(card.facts);
      for (const std::string& note : card.notes) {
        skip(10);
        paragraph(theme().small, colours().muted, note);
      }
    });
    const float right_end = in_column(divide, top.Max.x - px(4), top.Min.y, [&] {
      for (const PreviewCard::Field& field : card.fields) draw_field(shown, field);
    });
    card_height_ = std::ceil(std::max(left_end, right_end) - top.Min.y) + 1;
  }
  ImGui::EndChild();
}

void PreviewPanel::draw_field(Shown& shown, const PreviewCard::Field& field) {
  paragraph(theme().bold, colours().text, field.label);
  skip(5);
  const ImRect box = take_row(target_height());
  const std::string name = "preview:" + field.key;
  std::vector<Choice> choices;
  std::string chosen = text("preview.choose");
  for (const auto& [word, label] : field.options) {
    choices.push_back({word, label});
    if (word == field.value) chosen = label;
  }
  const auto value =
      choices.empty() ? typing_box(name, box, field.value) : dropdown(name, box, chosen, choices, field.value);
  if (field.is_needed) canvas().AddRect(box.Min, box.Max, colours().danger, px(7), ImDrawFlags_None, px(2));
  skip(12);
  if (!value) return;
  shown.choice = {field.key, *value};
  shown.frames_to_wait = 1;
}

bool PreviewPanel::draw_footer(Shown& shown) {
  const std::string& problem =
      shown.refusal.empty() && shown.preview ? shown.preview->card().problem : shown.refusal;
  const bool is_reading = shown.unread || shown.choice;
  skip(14);
  const ImRect row = take_row(target_height());
  const ImRect buttons{{row.Max.x - px(220), row.Min.y}, row.Max - px(4, 0)};
  in_column(row.Min.x, buttons.Min.x - px(21), row.Min.y, [&] {
    paragraph(theme().body, is_reading ? colours().muted : colours().danger,
              is_reading ? text("preview.reading") : problem);
  });
  const bool cancelled = button("preview:cancel", column_of(buttons, 0, 2), text("page.cancel"));
  const Look look = shown.preview && problem.empty() ? Look::chosen : Look::disabled;
  if (button("preview:apply", column_of(buttons, 1, 2), text("preview.apply"), look))
    shown.wants_to_apply = true;
  return !cancelled;
}

}  // namespace ionfront
