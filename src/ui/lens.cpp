#include "lens.hpp"

namespace ionfront {
namespace {

constexpr ImU32 photon_colour = IM_COL32(205, 165, 255, 255);
constexpr ImU32 glow_colour = IM_COL32(255, 95, 120, 255);
constexpr ImU32 proton_colour = IM_COL32(252, 137, 97, 255);
constexpr ImU32 electron_colour = IM_COL32(130, 225, 250, 255);
constexpr ImU32 shell_colour = IM_COL32(120, 150, 215, 255);

ImVec2 heading_of(double angle) {
  return {static_cast<float>(std::cos(angle)), static_cast<float>(std::sin(angle))};
}

/// A wiggle with its arrowhead at `tip`.
void paint_wave(ImVec2 tip, ImVec2 way, float size, float waves, ImU32 colour) {
  const ImVec2 side{-way.y, way.x};
  constexpr int points = 18;
  for (int i = 0; i <= points; ++i) {
    const float along = static_cast<float>(i) / points;
    canvas().PathLineTo(tip - way * size * (0.5F + 2.2F * along) +
                        side * (0.25F * size * std::sin(2 * IM_PI * waves * along)));
  }
  canvas().PathStroke(colour, 0, 1.4F * theme().scale);
  canvas().AddTriangleFilled(tip, tip - (way * 0.55F - side * 0.3F) * size,
                             tip - (way * 0.55F + side * 0.3F) * size, colour);
}

struct LensView {
  ImVec2 centre;
  float radius;
  float size;  // an atom's radius
  bool is_hydrogen;

  ImVec2 pixel(Point place) const {
    return centre + ImVec2(static_cast<float>(place.x), static_cast<float>(place.y)) * radius;
  }

  /// Things fade out before the rim, which cannot clip them.
  float opacity_at(ImVec2 pixel, float reach) const {
    return std::clamp((radius - reach - std::sqrt(ImLengthSqr(pixel - centre))) / size, 0.0F, 1.0F);
  }
  void paint_photon(ImVec2 tip) const {
    const ImVec2 middle = tip - ImVec2(1.35F * size, 0);
    paint_particle(Particle::photon, middle, size, is_hydrogen, opacity_at(middle, size));
  }
};

void paint_atom(const LensView& lens, const Magnifier::Atom& atom, double clock) {
  const ImVec2 at = lens.pixel(atom.place);
  const auto opacity = static_cast<float>(atom.opacity);
  const auto since = static_cast<float>(atom.since_change);
  const float coming =
      atom.until_change < 0 ? 1 : static_cast<float>(atom.until_change / Magnifier::approach_time);
  if (coming < 1 && !atom.ionised) lens.paint_photon(at - ImVec2(lens.size + coming * 0.8F * lens.radius, 0));
  if (since < 0.6F)
    canvas().AddCircle(at, lens.size * (1 + 1.5F * since),
                       faded(atom.ionised ? photon_colour : glow_colour, 1 - since / 0.6F), 16,
                       1.5F * theme().scale);
  if (!atom.ionised) paint_particle(Particle::atom, at, lens.size, lens.is_hydrogen, opacity);
  if (atom.ionised) paint_particle(Particle::proton, at, lens.size, lens.is_hydrogen, opacity);
  if (!lens.is_hydrogen) return;

  const ImVec2 way =
      heading_of(atom.bearing + (atom.ionised ? 0.5 * std::sin(0.8 * clock + atom.bearing) : 1.5 * clock));
  const float freedom = atom.ionised ? std::min({2 * since, coming, 1.0F}) : 0;
  const ImVec2 electron = at + way * lens.size * (1 + 1.1F * freedom);
  paint_particle(Particle::electron, electron, lens.size, true,
                 opacity * std::min(lens.opacity_at(electron, 0) * 3, 1.0F));
  if (atom.ionised || since > 1.2F) return;
  const ImVec2 out = heading_of(atom.bearing);
  const ImVec2 tip = at + out * (2.7F * lens.size + 0.5F * since * lens.radius);
  paint_wave(tip, out, lens.size, 2, faded(glow_colour, std::min(lens.opacity_at(tip, 0), 3 - 2.5F * since)));
}

}  // namespace

void paint_particle(Particle particle, ImVec2 centre, float size, bool is_hydrogen, float opacity) {
  if (opacity <= 0) return;
  switch (particle) {
    case Particle::photon:
    case Particle::glow: {
      const bool is_glow = particle == Particle::glow;
      const float waves = !is_hydrogen ? 0 : is_glow ? 2 : 3;
      return paint_wave(centre + ImVec2(1.35F * size, 0), {1, 0}, size, waves,
                        faded(is_glow ? glow_colour : photon_colour, opacity));
    }
    case Particle::atom:
      canvas().AddCircleFilled(centre, size, faded(shell_colour, (is_hydrogen ? 0.3F : 0.9F) * opacity), 16);
      canvas().AddCircle(centre, size, faded(shell_colour, opacity), 16, theme().scale);
      if (!is_hydrogen) return;
      [[fallthrough]];
    case Particle::proton:
      return canvas().AddCircleFilled(centre, 0.42F * size, faded(proton_colour, opacity), 10);
    case Particle::electron:
      return canvas().AddCircleFilled(centre, std::max(0.22F * size, 1.8F * theme().scale),
                                      faded(electron_colour, opacity), 8);
  }
}

void paint_lens(const Magnifier& magnifier, ImVec2 centre, float radius, bool is_hydrogen) {
  canvas().AddCircleFilled(centre, radius, lens_background, 64);
  const LensView lens{centre, radius, 0.085F * radius, is_hydrogen};
  for (const Magnifier::Atom& atom : magnifier.atoms()) paint_atom(lens, atom, magnifier.clock());

  // Light that is not absorbed here passes between the rows. On the front, little gets past the middle.
  const ProbedGas& gas = magnifier.gas();
  const int passing = gas.light < 0.01 ? 0 : gas.on_front ? 3 : static_cast<int>(std::ceil(4 * gas.light));
  for (int row = 0; row < passing; ++row) {
    const double along = std::fmod(0.4 * magnifier.clock() + 0.3 + 0.37 * row, 1.0);
    const Point tip{gas.on_front ? 0.9 * along - 0.8 : 2 * along - 0.9, 0.34 * ((row * 3 + 1) % 4 - 1.5)};
    const ImVec2 middle = lens.pixel(tip) - ImVec2(1.35F * lens.size, 0);
    paint_particle(Particle::photon, middle, lens.size, is_hydrogen,
                   0.7F * std::min(lens.opacity_at(middle, lens.size), static_cast<float>(6 * (1 - along))));
  }
  canvas().AddCircle(centre, radius, colours().accent_fill, 64, 2 * theme().scale);
}

}  // namespace ionfront
