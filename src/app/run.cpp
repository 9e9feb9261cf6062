#include "run.hpp"

#include "preview.hpp"
#include "scenario/limits.hpp"

namespace ionfront {

Setup::Setup(Document given)
    : document(std::move(given)),
      settings(std::make_shared<const Settings>(resolve(document.scenario))),
      resolved(with_values_resolved(document.scenario, *settings).values) {
  limits::cells_on_screen.check(padded_cells(settings->grid) * memory_weight(*settings), "grid");
}

}  // namespace ionfront
