#include "limits.hpp"

#include <cmath>

#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {

void Limit::check(double amount, std::string_view key) const {
  if (amount <= static_cast<double>(most)) return;
  const std::string given =
      amount < 1e15 ? std::to_string(static_cast<long long>(std::ceil(amount))) : plain_number(amount, 3);
  throw InputError("error.limit", {{"key", std::string(key)},
                                   {"amount", given},
                                   {"what", text("limit." + std::string(name))},
                                   {"most", std::to_string(most)}});
}

}  // namespace ionfront
