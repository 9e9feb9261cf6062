// A lattice of temperatures and electron densities. Light is worked out only at the nodes that some gas lies
// beside, and is linear between them.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>
#include <span>
#include <vector>

#include "../../model/nebula/metal_tables.hpp"

namespace ionfront {

struct ConditionNode {
  int row = 0;  // of temperature
  int column = 0;
  float weight = 0;
};

inline constexpr DoublingRows node_temperatures{0, 30, 5};

/// No line tells these few electrons /cm³ from none, so they are added to the argument of the columns.
inline constexpr int spare_electrons = 4;
inline constexpr DoublingRows node_densities{2, 28, 3};

inline constexpr std::size_t corner_count = 3;

/// The corners of the triangle that holds gas at that temperature, K, and with so many electrons /cm³.
inline std::array<ConditionNode, corner_count> nodes_around(double temperature, double electrons) {
  const auto place_in = [](DoublingRows rows, double argument) {
    const auto held = static_cast<float>(std::min(argument, 1e30));
    std::int32_t bits = 0;
    std::memcpy(&bits, &held, sizeof bits);
    const std::int32_t row_length = 1 << rows.shift();
    bits = std::clamp(bits - rows.first_code() * row_length, 0, rows.count() * row_length - 1);
    return std::pair(bits >> rows.shift(),
                     static_cast<float>(bits & (row_length - 1)) / static_cast<float>(row_length));
  };
  const auto [row, hotter] = place_in(node_temperatures, temperature);
  const auto [column, denser] = place_in(node_densities, electrons + spare_electrons);
  const int hotter_first = hotter > denser ? 1 : 0;
  const float most = std::max(hotter, denser);
  const float least = std::min(hotter, denser);
  return {{{row, column, 1 - most},
           {row + hotter_first, column + 1 - hotter_first, most - least},
           {row + 1, column + 1, least}}};
}

/// Holds a Value for those nodes that have been asked for.
template <class Value>
class NodeMap {
 public:
  /// Null until the caller fills it.
  std::unique_ptr<Value>& at(const ConditionNode& node) {
    std::vector<std::unique_ptr<Value>>& row = rows_[static_cast<std::size_t>(node.row)];
    const auto column = static_cast<std::size_t>(node.column);
    if (column >= row.size()) row.resize(column + 1);
    return row[column];
  }

 private:
  std::array<std::vector<std::unique_ptr<Value>>, node_temperatures.count() + 1> rows_;
};

/// erg cm³/s; about Hβ's at 1e4 K.
inline constexpr double coefficient_unit = 1e-25;

/// For each of light_terms(), in that unit. Each thread works a node's out once, and keeps them.
std::span<const float> coefficients_at(const ConditionNode& node);

/// Frees those of this thread.
void forget_coefficients();

}  // namespace ionfront
