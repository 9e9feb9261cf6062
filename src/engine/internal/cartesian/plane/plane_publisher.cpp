#include "plane_publisher.hpp"

#include <algorithm>

#include "../../kernels/real_gas/tables.hpp"

namespace ionfront {
namespace {

constexpr float faintest_shown_beam = 1e-12F;

}  // namespace

PlanePublisher::PlanePublisher(const PlaneScene& scene)
    : scene_(scene), absorbers_(scene.settings->helium > 0 ? absorbers.size() : 1) {
  for (const FrequencyBin& bin : scene.bins) {
    const BinEffects effects = effects_of(*scene.settings, bin);
    bins_.push_back({effects[absorption], static_cast<float>(bin.share),
                     effects[absorption][h_i] + effects[extra_ionisation][h_i]});
  }
}

void PlanePublisher::plan(Agenda& agenda, const PlaneState& state, SquareSolution& solution) {
  PlaneSweep sweep{.time = solution.time,
                   .channels = {std::vector<double>(bins_.size()), faintest_shown_beam},
                   .cost = 1 + bins_.size() / 2,
                   .visit = [this](const LitSlab& slab) { shine(slab); },
                   .changed = {&flux_, &ionisation_}};
  for (std::size_t i = 0; i < absorbers_; ++i) {
    if (columns_[i].rows.empty()) scene_.plan_fill(agenda, columns_[i].rows, 0);
    sweep.read.push_back(&columns_[i]);
  }
  scene_.plan_fill(agenda, flux_.rows, 0);
  scene_.plan_fill(agenda, ionisation_.rows, 0);
  scene_.plan_pass(agenda, 1,
                   [this, &state](std::size_t first, std::size_t end) { find_columns(state, first, end); });
  plan_sweep(agenda, scene_, std::move(sweep));

  const std::size_t cells = scene_.grid.cells();
  const auto plan_copy = [&](const std::vector<float>& from, std::vector<float>& to) {
    agenda.then(cells / 8,
                [&from, &to, cells] { to.assign(from.data(), from.data() + std::min(from.size(), cells)); });
  };
  plan_copy(state.shown.empty() ? state.fractions : state.shown, solution.fractions);
  plan_copy(state.he_ii, solution.he_ii);
  plan_copy(state.he_iii, solution.he_iii);
  plan_copy(state.temperature, solution.temperature);
  plan_copy(flux_.rows, solution.photon_flux);
  plan_copy(ionisation_.rows, solution.ionisation_rate);
  agenda.then(cells / 8, [this, &state, &solution] {
    const auto unit = static_cast<float>(unit_cross_section(*scene_.settings));
    for (float& rate : solution.ionisation_rate) rate *= unit;
    solution.contrast = scene_.contrast;
    solution.ledger = state.ledger;
  });
}

void PlanePublisher::find_columns(const PlaneState& state, std::size_t first, std::size_t end) {
  const Settings& settings = *scene_.settings;
  const double depth = unit_cross_section(settings) * settings.density * scene_.grid.cell_width();
  const float hydrogen = held_in_float(depth);
  const float helium = held_in_float(depth * settings.helium);
  const std::vector<float>& fractions = state.shown.empty() ? state.fractions : state.shown;
  for (std::size_t cell = first; cell < end; ++cell) {
    columns_[h_i].rows[cell] = hydrogen * scene_.gas[cell] * unpack_neutral(fractions[cell]);
    if (absorbers_ == 1) continue;
    columns_[he_i].rows[cell] = helium * scene_.gas[cell] * state.he_i[cell];
    columns_[he_ii].rows[cell] = helium * scene_.gas[cell] * state.he_ii[cell];
  }
}

void PlanePublisher::shine(const LitSlab& slab) {
  LitCells cells{{}, absorbers_, flux_.in(slab), ionisation_.in(slab)};
  for (std::size_t i = 0; i < absorbers_; ++i) cells.columns[i] = columns_[i].in(slab);
  for (Beams* beams : slab.beams)
    shine_through(cells, bins_, held_in_float(scene_.flux_nearby(beams->star())), *beams);
}

}  // namespace ionfront
