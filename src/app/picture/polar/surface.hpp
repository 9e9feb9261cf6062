// The front in three dimensions, as a mesh. Lengths are in units of the grid's radius.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "engine/simulation.hpp"

namespace ionfront {

struct Surface {
  struct Vertex {
    std::array<float, 3> position;
    std::array<float, 3> normal;
  };
  std::vector<Vertex> vertices;
  std::vector<std::uint32_t> triangles;
};

Surface front_surface(const Solution& solution);

/// The directions, in space, of a picture's right and up, and of the viewer.
struct Orientation {
  Orientation(double yaw, double pitch)
      : towards(direction_of(yaw, pitch)), right(direction_of(yaw + pi / 2, 0)), up(cross(towards, right)) {}
  bool operator==(const Orientation&) const = default;

  Vector3 towards;
  Vector3 right;
  Vector3 up;
};

}  // namespace ionfront
