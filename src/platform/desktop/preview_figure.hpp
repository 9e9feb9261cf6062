// The plot or the picture in a file's preview.
#pragma once

#include "readers/preview.hpp"
#include "ui/theme.hpp"

namespace ionfront {

void paint_preview_figure(const PreviewCard& card, ImRect box);

}  // namespace ionfront
