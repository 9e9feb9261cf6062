// The places where photons can end up, for every output that lists them.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "engine/simulation.hpp"

namespace ionfront {

struct LedgerEntry {
  std::string_view name;  // its key in results, and "ledger.<name>" in the catalogue
  double Ledger::*photons;
};

/// Dust's is last, and a table leaves it out where the gas has none.
inline std::span<const LedgerEntry> ledger_entries(bool with_dust = true) {
  static constexpr auto entries = std::to_array<LedgerEntry>({{"ionised", &Ledger::ionised},
                                                              {"recombined", &Ledger::recombined},
                                                              {"escaped", &Ledger::escaped},
                                                              {"in_flight", &Ledger::in_flight},
                                                              {"discarded", &Ledger::discarded},
                                                              {"wasted", &Ledger::wasted},
                                                              {"dust", &Ledger::dust}});
  return std::span(entries).first(entries.size() - (with_dust ? 0 : 1));
}

/// Ionisations that cost no photon from the source. With `emitted`, they add up to the entries above.
inline std::span<const LedgerEntry> ledger_extras() {
  static constexpr auto entries = std::to_array<LedgerEntry>({{"secondary", &Ledger::secondary},
                                                              {"collisional", &Ledger::collisional},
                                                              {"recycled", &Ledger::recycled},
                                                              {"reemitted", &Ledger::reemitted}});
  return entries;
}

/// Of all that was used, from 0 to 1. Gas that began ionised can lose ions, which is no use of a photon.
inline double share_of_use(const Ledger& ledger, const LedgerEntry& entry) {
  double total = 0;
  for (const LedgerEntry& each : ledger_entries()) total += std::max(ledger.*each.photons, 0.0);
  return total > 0 ? std::max(ledger.*entry.photons, 0.0) / total : 0;
}

}  // namespace ionfront
