// The quantities of a Profile, in square cells.
#pragma once

#include "../internal/cartesian/square_solution.hpp"
#include "../internal/kernels/real_gas/recombination_gauge.hpp"
#include "../profile.hpp"

namespace ionfront {

class CellReader {
 public:
  CellReader(const SquareSolution& solution, ProfileColumn column);

  /// Whether the run has the quantity.
  bool has_any() const;

  double operator()(std::size_t cell) const;

 private:
  CellGas gas_in(std::size_t cell) const;
  double in_universe(std::size_t cell) const;

  const SquareSolution& solution_;
  const Settings& settings_;
  ProfileColumn column_;
  RecombinationGauge gauge_;
  TwentyOneCm line_;
};

}  // namespace ionfront
