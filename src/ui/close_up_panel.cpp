// The magnifier with its words, and the bar of where the light goes.
#include "landmarks.hpp"
#include "lens.hpp"
#include "tooltips.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

void draw_lens(Ui& ui, ImRect box) {
  Narrator& narrator = ui.controller.narrator;
  const float radius = box.GetWidth() / 2 - px(2);
  paint_lens(narrator.magnifier(), box.GetCenter(), radius, !ui.experiment.settings().medium.enabled);
  if (pressable("magnifier", box).clicked) narrator.run_magnifier();
  const ImVec2 tether = box.GetCenter() + ImVec2(-0.87F, 0.5F) * radius;
  if (ImGui::GetCurrentWindow()->ClipRect.Contains(tether)) ui.lens_tether = tether;
  if (narrator.magnifier_runs()) return;
  const ImVec2 badge = box.GetCenter() + ImVec2(0.72F, 0.72F) * radius;
  canvas().AddCircleFilled(badge, px(16), colours().accent_fill);
  paint_icon(Icon::play, badge, colours().on_accent);
}

void draw_particle_key(bool is_hydrogen) {
  static constexpr std::array keys{std::pair(Particle::photon, "photon"), std::pair(Particle::atom, "atom"),
                                   std::pair(Particle::proton, "proton"),
                                   std::pair(Particle::electron, "electron"),
                                   std::pair(Particle::glow, "glow")};
  ImRect row = take_row(px(22));
  for (const auto& [particle, name] : std::span(keys).first(is_hydrogen ? keys.size() : 3)) {
    const std::string& label = text(std::string("close_up.key.") + name);
    const float icon = px(particle == Particle::photon || particle == Particle::glow ? 26 : 19);
    const float width = icon + px(4) + text_size(theme().small, label).x;
    if (width > row.GetWidth()) row = take_row(px(22));
    const ImRect chip = box_at({row.Min.x, row.GetCenter().y}, {icon, px(19)}, anchor::left);
    canvas().AddRectFilled(chip.Min, chip.Max, lens_background, px(6));
    paint_particle(particle, chip.GetCenter(), px(7.5F), is_hydrogen);
    paint_text(theme().small, {chip.Max.x + px(4), row.GetCenter().y}, anchor::left, colours().text, label);
    row.Min.x += width + px(11);
  }
}

ImU32 light_colour(std::string_view name) {
  // As in the plot of where the photons went.
  return ink(rgb(name == "new_gas"      ? 0xE69F00
                 : name == "repairs"    ? 0x3D9BD9
                 : name == "escaping"   ? 0xCC79A7
                 : name == "dust"       ? 0x9A6B4F
                 : name == "travelling" ? 0x009E73
                                        : 0x999999));
}

void draw_light_bar(const Ui& ui) {
  paragraph(theme().bold, colours().text, text("light"));
  skip(6);
  const std::optional<Trends>& trends = ui.controller.narrator.trends();
  const ImRect bar = take_row(px(14));
  canvas().AddRectFilled(bar.Min, bar.Max, colours().field, px(3));
  skip(5);
  if (!trends || !trends->light) {
    const double time = ui.experiment.run().picture()->solution.time;
    const std::vector<PlacedStar>& stars = ui.experiment.settings().stars;
    const auto shines = [&](const PlacedStar& star) { return still_shines(star, time); };
    const bool is_dead = time > lights_out(ui.experiment.settings());
    const bool is_unlit = time == 0 || (!stars.empty() && std::none_of(stars.begin(), stars.end(), shines));
    return paragraph(theme().small, colours().muted,
                     is_dead    ? text("light.none")
                     : is_unlit ? text("light.none_yet")
                                : "…");
  }
  float left = bar.Min.x;
  for (const LightPart& part : light_parts(*trends->light)) {
    const float right = left + bar.GetWidth() * static_cast<float>(part.whole_percent) / 100;
    canvas().AddRectFilled({ImFloor(left), bar.Min.y}, {ImFloor(right), bar.Max.y}, light_colour(part.name));
    left = right;
    const ImRect row = take_row(px(21));
    const std::string key = "light." + std::string(part.name);
    const ImVec2 start{row.Min.x, row.GetCenter().y};
    canvas().AddRectFilled(start - px(0, 5), start + px(10, 5), light_colour(part.name), px(2));
    paint_text(theme().small, start + px(17, 0), anchor::left, colours().text,
               fitted(theme().small, text(key), row.GetWidth() - px(58)));
    paint_text(theme().bold, {row.Max.x, start.y}, anchor::right, colours().text, part.shown);
    offer_tip("readout:" + key, row, text(key + ".help"));
  }
}

}  // namespace

void draw_close_up(Ui& ui, float height) {
  ui.controller.narrator.magnifier_in_view = true;
  if (ui.experiment.run().picture() == nullptr) return;
  const ProbedGas& gas = ui.controller.narrator.magnifier().gas();
  const float width = take_row(px(6)).GetWidth();
  const bool side_by_side = height < px(400);
  const float diameter =
      ImFloor(side_by_side ? std::min(height - px(22), 0.5F * width)
                           : std::clamp(height - px(300), px(150), std::max(width - px(16), px(150))));
  ImRect words = take_row(diameter);
  draw_lens(ui, box_at({side_by_side ? words.Min.x : words.GetCenter().x, words.Min.y}, {diameter, diameter},
                       side_by_side ? anchor::top_left : anchor::top));
  if (side_by_side) {
    words.Min.x += diameter + px(12);
  } else {
    skip(8);
    words = take_row(px(54));  // the same however long they are, so that what follows holds still
  }
  const std::string share = probed_share_text(gas);
  ImFont* font =
      side_by_side || text_size(theme().bold, share).x <= words.GetWidth() ? theme().bold : theme().small;
  const ImRect heading =
      paint_text(font, words.Min, anchor::top_left, colours().text, share, words.GetWidth() + px(6));
  paint_text(theme().small, heading.GetBL() + px(0, 3), anchor::top_left, colours().text,
             probed_events_text(gas), words.GetWidth());

  skip(side_by_side ? 6 : 0);
  draw_particle_key(!ui.experiment.settings().medium.enabled);
  skip(4);
  paragraph(theme().small, colours().muted, text("close_up.note"));
  skip(14);
  draw_light_bar(ui);
  skip(4);
}

}  // namespace ionfront
