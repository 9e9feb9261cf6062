// The places where photons can end up, for every output that lists them.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "engine/state.hpp"

namespace ionfront {

struct LedgerEntry {
  std::string_view name;  // its key in results, and "ledger.<name>" in the catalogue
  double Ledger::*photons;
};

inline std::span<const LedgerEntry> ledger_entries() {
  static constexpr auto entries = std::to_array<LedgerEntry>({{"ionised", &Ledger::ionised},
                                                              {"recombined", &Ledger::recombined},
                                                              {"escaped", &Ledger::escaped},
                                                              {"in_flight", &Ledger::in_flight},
                                                              {"discarded", &Ledger::discarded}});
  return entries;
}

}  // namespace ionfront
