// How much work a run in the plane is given.
#pragma once

namespace ionfront {

/// A preview takes a quarter of the work on the same cells.
enum class Effort { full, preview };

}  // namespace ionfront
