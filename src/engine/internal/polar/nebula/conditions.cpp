#include "conditions.hpp"

#include "../../physics/nebula/line_list.hpp"

namespace ionfront {
namespace {

struct KnownLight {
  std::array<std::unique_ptr<GlowingGas>, node_temperatures.count() + 1> rows;
  NodeMap<std::vector<float>> nodes;
};

std::unique_ptr<KnownLight>& known_light() {
  thread_local std::unique_ptr<KnownLight> known;
  return known;
}

}  // namespace

void forget_coefficients() { known_light().reset(); }

std::span<const float> coefficients_at(const ConditionNode& node) {
  std::unique_ptr<KnownLight>& known = known_light();
  if (!known) known = std::make_unique<KnownLight>();
  std::unique_ptr<std::vector<float>>& values = known->nodes.at(node);
  if (values) return *values;

  std::unique_ptr<GlowingGas>& gas = known->rows[static_cast<std::size_t>(node.row)];
  if (!gas) gas = std::make_unique<GlowingGas>(node_temperatures.argument(node.row));
  const std::vector<double> exact =
      gas->coefficients(std::max(node_densities.argument(node.column) - spare_electrons, 1e-3));
  values = std::make_unique<std::vector<float>>(exact.size());
  std::transform(exact.begin(), exact.end(), values->begin(), [](double value) {
    return value > 1e-15 * coefficient_unit ? static_cast<float>(value / coefficient_unit) : 0;  // no denormals
  });
  return *values;
}

}  // namespace ionfront
