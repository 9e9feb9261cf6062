// What the page's bindings share.
#pragma once

#include "expose.hpp"
#include "platform/browser/canvas.hpp"

namespace ionfront::web {

inline Workbench& bench() { return browser::application().bench(); }
inline Session& session() { return bench().session; }

}  // namespace ionfront::web
