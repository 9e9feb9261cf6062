// The part of Record that every frame calls, and that the page therefore builds for speed.
#include "parameter.hpp"

namespace ionfront {

bool Record::has(std::string_view key) const {
  return std::any_of(table_.begin(), table_.end(), [&](const Parameter& row) { return row.key == key; });
}

bool Record::is_overridden(const Parameter& parameter) const {
  return !parameter.overridden_by.empty() && (*this)[parameter.overridden_by].is_number();
}

std::size_t Record::index(std::string_view key) const {
  for (std::size_t i = 0; i < table_.size(); ++i) {
    if (table_[i].key == key) return i;
  }
  std::vector<std::string> known;
  for (const Parameter& row : table_) known.emplace_back(row.key);
  refuse_key(prefix_, key, known);
}

}  // namespace ionfront
