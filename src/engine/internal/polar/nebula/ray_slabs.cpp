#include "ray_slabs.hpp"

#include <stdexcept>

#include "../../model/diffuse_light.hpp"
#include "../../model/light_travel.hpp"

namespace ionfront {
namespace {

/// Gas that is less ionised than this is taken to be dark.
constexpr double least_glowing_fraction = 1e-8;

}  // namespace

/// From the star outwards.
struct RaySlabs::Walk {
  const RaySlabs& rays;
  const RaySpan& span;
  Wanted wanted;
  std::vector<GasSlab>& slabs;

  const Solution& solution = rays.solution_;
  const Settings& settings = *solution.settings;
  double cell_width = settings.grid.cell_width();
  double density = settings.density / (solution.scale_factor * solution.scale_factor * solution.scale_factor);
  double with_scattering = 1 / (1 - albedo_of(settings));
  double steady_temperature = solution.state.temperature.empty() ? ionised_gas_temperature(settings) : 0;
  GasSlab slab{};

  /// `cell` must lie within `shell`.
  void cross(int shell, const RayCell& cell) {
    const double photon_rate = rays.photon_rates_[static_cast<std::size_t>(shell)];
    slab.gas = {density * cell.contrast,
                unpack_ionised(cell.fractions),
                unpack_neutral(cell.fractions),
                cell.he_ii,
                cell.he_iii,
                steady_temperature > 0 ? steady_temperature : cell.temperature};
    slab.he_i = cell.he_i;
    slab.width = cell.width() * cell_width;
    slab.across = columns_across(slab, slab.width * solution.scale_factor, settings.helium);
    for (double& column : slab.across.absorbers) column *= with_scattering;
    const bool glows = slab.gas.ionised + slab.gas.he_ii > least_glowing_fraction;
    if (shell >= span.first && (glows || wanted == Wanted::all)) {
      const double area = settings.grid.area_between(cell.inner, cell.outer);
      slab.cell = span.first_cell + static_cast<std::size_t>(shell - span.first);
      slab.inner = cell.inner * cell_width;
      slab.volume = area * slab.width;
      slab.flux = photon_rate / area;
      slab.diffuse_flux = solution.diffuse_flux(shell, span.ray);
      slabs.push_back(slab);
    }
    // A dead star's last light crossed the inner gas before that recombined.
    if (photon_rate > 0) slab.before += slab.across;
  }
};

RaySlabs::RaySlabs(const Solution& solution) : solution_(solution) {
  const Settings& settings = *solution.settings;
  if (settings.medium.enabled)
    throw std::invalid_argument("Another medium has no atoms to give a nebula's light.");
  const Epoch now = epoch_at(settings, solution.time);
  const double rate = settings.photon_rate / (now.scale_factor * now.scale_factor);
  for (int shell = 0; shell < settings.grid.radial; ++shell) {
    // The first light shines on a cell's inner part before it reaches the centre.
    const bool lit = light_passing(settings, now, settings.grid.centre(shell)) ||
                     light_passing(settings, now, shell * settings.grid.cell_width());
    photon_rates_.push_back(lit ? rate : 0);
  }
}

void RaySlabs::gather(const RaySpan& span, Wanted wanted, std::vector<GasSlab>& slabs) const {
  Walk walk{*this, span, wanted, slabs};
  solution_.state.rays.empty() ? gather_base_cells(walk) : gather_own_cells(walk);
}

void RaySlabs::gather_base_cells(Walk& walk) const {
  const State& state = solution_.state;
  const Field& contrast = *solution_.contrast;
  const bool has_helium = !state.he_i.empty();
  const bool evolves = !state.temperature.empty();
  std::size_t index = contrast.index(0, walk.span.ray);
  for (int shell = 0; shell < walk.span.end; ++shell, index += tile_width) {
    RayCell cell{static_cast<float>(shell), static_cast<float>(shell + 1), contrast[index],
                 state.fractions[index]};
    if (has_helium) {
      cell.he_i = state.he_i[index];
      cell.he_ii = state.he_ii[index];
      cell.he_iii = state.he_iii[index];
    }
    if (evolves) cell.temperature = state.temperature[index];
    walk.cross(shell, cell);
  }
}

void RaySlabs::gather_own_cells(Walk& walk) const {
  for (const RayCell& cell : solution_.state.rays[static_cast<std::size_t>(walk.span.ray)]) {
    for (RayCell part = cell; part.inner < cell.outer; part.inner = part.outer) {
      const auto shell = static_cast<int>(part.inner);
      if (shell >= walk.span.end) return;
      part.outer = std::min(cell.outer, static_cast<float>(shell + 1));
      walk.cross(shell, part);
    }
  }
}

}  // namespace ionfront
