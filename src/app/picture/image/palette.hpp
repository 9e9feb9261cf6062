// The ways in which the telescope turns light into colour, in the order of view.palette's words.
#pragma once

namespace ionfront {

enum class Palette { eye, camera, hubble };

}  // namespace ionfront
