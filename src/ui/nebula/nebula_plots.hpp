// What a nebula's plots keep from frame to frame.
#pragma once

#include "app/charts/nebula/bpt.hpp"
#include "app/charts/nebula/seen_spectrum.hpp"
#include "ui/ui.hpp"

namespace ionfront {

struct NebulaPlots {
  Spectrograph spectrograph;
  BptTrail trail;
};

inline NebulaPlots& nebula_plots(Ui& ui) {
  if (!ui.nebula_plots) ui.nebula_plots = std::make_shared<NebulaPlots>();
  return *ui.nebula_plots;
}

/// Takes the bottom of `area` for words under a plot. Words that change keep some `least_lines`, so that it
/// holds still.
inline void paint_footnote(ImRect& area, const std::string& words, float least_lines = 1) {
  ImFont* font = theme().small;
  const float wrap = area.GetWidth() + px(6);
  area.Max.y -= std::max(text_size(font, words, wrap).y, least_lines * font->FontSize);
  paint_text(font, area.GetBL(), anchor::top_left, colours().text, words, wrap);
  area.Max.y -= px(4);
}

}  // namespace ionfront
