#include "profile.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "internal/kernels/real_gas/recombination_gauge.hpp"
#include "internal/model/diffuse_light.hpp"
#include "internal/model/light_travel.hpp"
#include "internal/physics/nebula/dust.hpp"
#include "internal/physics/optical_depth.hpp"
#include "internal/physics/twenty_one_cm.hpp"

namespace ionfront {
namespace {

/// One value for each Absorber.
using PerAbsorber = std::array<double, 3>;

/// Where the cells of a ray lie: as the grid's do, or as `own` says.
struct Shells {
  const Grid& grid;
  const RayCells* own = nullptr;

  const RayCell& cell(int shell) const { return (*own)[static_cast<std::size_t>(shell)]; }
  int count() const { return own != nullptr ? static_cast<int>(own->size()) : grid.radial; }
  double centre(int shell) const {
    return own != nullptr ? cell(shell).centre() * grid.cell_width() : grid.centre(shell);
  }
  double width(int shell) const { return grid.cell_width() * (own != nullptr ? cell(shell).width() : 1); }
  double area(int shell) const {
    return own != nullptr ? grid.area_between(cell(shell).inner, cell(shell).outer) : grid.shell_area(shell);
  }
};

/// A solution whose ray 0 holds the gas of a ray's `cells`, one to a shell.
Solution laid_out(const Solution& solution, int ray, const RayCells& cells) {
  const auto field_of = [&](float RayCell::*member, bool wanted) {
    if (!wanted) return Field();
    Field field(Grid{.radial = static_cast<int>(cells.size())});
    for (std::size_t i = 0; i < cells.size(); ++i) field.at(static_cast<int>(i), 0) = cells[i].*member;
    return field;
  };
  const auto from_base = [&](const Field& base) {
    if (base.empty()) return Field();
    Field field(Grid{.radial = static_cast<int>(cells.size())});
    for (std::size_t i = 0; i < cells.size(); ++i)
      field.at(static_cast<int>(i), 0) = base.at(static_cast<int>(cells[i].inner), ray);
    return field;
  };
  const bool helium = !solution.state.he_i.empty();
  return {solution.settings,
          std::make_shared<const Field>(field_of(&RayCell::contrast, true)),
          solution.time,
          {.fractions = field_of(&RayCell::fractions, true),
           .he_i = field_of(&RayCell::he_i, helium),
           .he_ii = field_of(&RayCell::he_ii, helium),
           .he_iii = field_of(&RayCell::he_iii, helium),
           .temperature = field_of(&RayCell::temperature, !solution.state.temperature.empty()),
           .flow = {.velocity = {from_base(solution.state.flow.velocity[radially])}},
           .diffuse = {.flux = from_base(solution.state.diffuse.flux)}},
          solution.bins,
          solution.scale_factor};
}

/// Across one cell, /cm², raised to count scattering as well as absorption.
PerAbsorber column_densities(const Solution& solution, int shell, int ray, double width) {
  const State& state = solution.state;
  const double hydrogen =
      solution.density(shell, ray) * width * solution.scale_factor / (1 - albedo_of(*solution.settings));
  const double helium = hydrogen * solution.settings->helium;
  return {hydrogen * state.neutral_fraction(shell, ray), helium * state.he_i_fraction(shell, ray),
          helium * state.he_ii_fraction(shell, ray)};
}

double optical_depth(const PerAbsorber& cross_sections, const PerAbsorber& columns) {
  return cross_sections[h_i] * columns[h_i] + cross_sections[he_i] * columns[he_i] +
         cross_sections[he_ii] * columns[he_ii];
}

/// The column of hydrogen nuclei across one cell, which sets the dust's, /cm².
double nuclei_across(const Solution& solution, int shell, int ray, double width) {
  return solution.density(shell, ray) * width * solution.scale_factor;
}

/// Each photon counts as `weight` of its bin.
template <class Weight>
void fill_photon_flux(const Solution& solution, int ray, const Shells& shells, const Weight& weight,
                      std::vector<double>& flux) {
  const Settings& settings = *solution.settings;
  const FrequencyBins& bins = *solution.bins;
  const Epoch now = epoch_at(settings, solution.time);
  std::vector<double> shares;  // what is left of each bin
  shares.reserve(bins.size());
  for (const FrequencyBin& bin : bins) shares.push_back(bin.share);
  std::fill(flux.begin(), flux.end(), 0);

  std::size_t softest = 0;  // that is still shining
  for (int shell = 0; shell < shells.count() && softest < bins.size(); ++shell) {
    if (!light_passing(settings, now, shells.centre(shell))) continue;
    const PerAbsorber columns = column_densities(solution, shell, ray, shells.width(shell));
    const double nuclei = nuclei_across(solution, shell, ray, shells.width(shell));
    double mean_share = 0;
    for (std::size_t i = softest; i < bins.size(); ++i) {
      const double depth =
          std::max(optical_depth(bins[i].cross_section, columns) + bins[i].dust_cross_section * nuclei, 1e-30);
      const double absorbed = absorbed_share(depth);
      mean_share += weight(bins[i]) * shares[i] * absorbed / depth;
      shares[i] *= depth < 10 ? 1 - absorbed : std::exp(-depth);
    }
    while (softest < bins.size() && shares[softest] <= 1e-30) ++softest;
    flux[static_cast<std::size_t>(shell)] =
        settings.photon_rate * mean_share / (shells.area(shell) * now.scale_factor * now.scale_factor);
  }
  for (int shell = 0; settings.diffuse && shell < shells.count(); ++shell) {
    flux[static_cast<std::size_t>(shell)] += weight(bins.front()) * solution.diffuse_flux(shell, ray);
  }
}

template <class Value>
void fill_each(std::vector<double>& values, const Value& value_at) {
  for (std::size_t shell = 0; shell < values.size(); ++shell) values[shell] = value_at(static_cast<int>(shell));
}

void fill_recombination_rate(const Solution& solution, int ray, std::vector<double>& rates) {
  const RecombinationGauge gauge(*solution.settings);
  fill_each(rates, [&](int shell) { return gauge.rate(solution.gas(shell, ray)); });
}

void fill_brightness(const Solution& solution, int ray, std::vector<double>& brightness) {
  const Settings& settings = *solution.settings;
  if (settings.medium.enabled) return std::fill(brightness.begin(), brightness.end(), 0);
  const TwentyOneCm line(solution.redshift(), settings.lyman_alpha_coupling);
  fill_each(brightness,
            [&](int shell) { return line.brightness(neutral_gas_of(settings, solution.gas(shell, ray))); });
}

void fill_column(const Solution& solution, int ray, const Shells& shells, ProfileColumn column,
                 std::vector<double>& values) {
  const State& state = solution.state;
  const bool of_helium = column == &Profile::he_ii_fraction || column == &Profile::he_iii_fraction;
  const bool absent =
      of_helium ? state.he_ii.empty() : column == &Profile::velocity && !solution.settings->gas_motion;
  values.resize(absent ? 0 : static_cast<std::size_t>(shells.count()));
  if (column == &Profile::radius) {
    fill_each(values, [&](int shell) { return shells.centre(shell); });
  } else if (column == &Profile::ionised_fraction) {
    fill_each(values, [&](int shell) { return state.ionised_fraction(shell, ray); });
  } else if (column == &Profile::neutral_fraction) {
    fill_each(values, [&](int shell) { return state.neutral_fraction(shell, ray); });
  } else if (column == &Profile::density) {
    fill_each(values, [&](int shell) { return solution.density(shell, ray); });
  } else if (column == &Profile::temperature) {
    fill_each(values, [&](int shell) { return solution.temperature(shell, ray); });
  } else if (column == &Profile::electron_density) {
    fill_each(values, [&](int shell) { return solution.electron_density(shell, ray); });
  } else if (column == &Profile::velocity) {
    fill_each(values, [&](int shell) { return solution.velocity(shell, ray); });
  } else if (of_helium) {
    const Field& field = column == &Profile::he_ii_fraction ? state.he_ii : state.he_iii;
    fill_each(values, [&](int shell) { return field.at(shell, ray); });
  } else if (column == &Profile::photon_flux) {
    fill_photon_flux(
        solution, ray, shells, [](const FrequencyBin& /*bin*/) { return 1.0; }, values);
  } else if (column == &Profile::recombination_rate) {
    fill_recombination_rate(solution, ray, values);
  } else {
    fill_brightness(solution, ray, values);
  }
}

Profile profile_of(const Solution& solution, int ray, const Shells& shells) {
  Profile profile;
  for (const ProfileColumn column :
       {&Profile::radius, &Profile::ionised_fraction, &Profile::neutral_fraction, &Profile::density,
        &Profile::photon_flux, &Profile::recombination_rate, &Profile::temperature, &Profile::he_ii_fraction,
        &Profile::he_iii_fraction, &Profile::electron_density, &Profile::brightness_21cm, &Profile::velocity}) {
    fill_column(solution, ray, shells, column, profile.*column);
  }
  return profile;
}

}  // namespace

void ray_column(const Solution& solution, int ray, ProfileColumn column, std::vector<double>& values) {
  fill_column(solution, ray, {solution.grid()}, column, values);
}

Profile ray_profile(const Solution& solution, int ray) {
  if (solution.state.rays.empty()) return profile_of(solution, ray, {solution.grid()});
  const RayCells& cells = solution.state.rays[static_cast<std::size_t>(ray)];
  return profile_of(laid_out(solution, ray, cells), 0, {solution.grid(), &cells});
}

std::vector<double> photoionisation_rates(const Solution& solution, int ray) {
  const double yield = medium_yield(*solution.settings);
  const auto ionisations = [&](const FrequencyBin& bin) {
    return yield * bin.cross_section[h_i] * (1 + bin.extra_ionisations[h_i]);
  };
  const RayCells* own =
      solution.state.rays.empty() ? nullptr : &solution.state.rays[static_cast<std::size_t>(ray)];
  const Shells shells{solution.grid(), own};
  std::vector<double> rates(static_cast<std::size_t>(shells.count()));
  if (own != nullptr) {
    fill_photon_flux(laid_out(solution, ray, *own), 0, shells, ionisations, rates);
  } else {
    fill_photon_flux(solution, ray, shells, ionisations, rates);
  }
  return rates;
}

void ray_outline(const Solution& solution, int ray, RayOutline& outline) {
  const double width = solution.grid().cell_width();
  outline.edges.assign(1, 0);
  if (solution.state.rays.empty()) {
    for (int shell = 1; shell <= solution.grid().radial; ++shell) outline.edges.push_back(shell * width);
    return ray_column(solution, ray, &Profile::ionised_fraction, outline.ionised_fraction);
  }
  outline.ionised_fraction.clear();
  for (const RayCell& cell : solution.state.rays[static_cast<std::size_t>(ray)]) {
    outline.edges.push_back(cell.outer * width);
    outline.ionised_fraction.push_back(unpack_ionised(cell.fractions));
  }
}

SpectrumCurves spectrum_at(const Solution& solution, int ray, int shell) {
  const Settings& settings = *solution.settings;
  PerAbsorber columns{};
  double nuclei = 0;
  for (int inner = 0; inner < shell; ++inner) {
    const PerAbsorber across = column_densities(solution, inner, ray, settings.grid.cell_width());
    for (const Absorber i : absorbers) columns[i] += across[i];
    nuclei += nuclei_across(solution, inner, ray, settings.grid.cell_width());
  }
  const bool lit = light_passing(settings, epoch_at(settings, solution.time), settings.grid.centre(shell));
  const bool line = settings.spectrum.shape == SpectrumShape::line;

  SpectrumCurves curves;
  for (const PhotonSample& sample : sample_photons(settings.spectrum, 200)) {
    PerAbsorber cross_sections = solution.bins->front().cross_section;
    for (const Absorber i : absorbers) {
      if (!line) cross_sections[i] = cross_section_of(i, sample.energy);
    }
    const double emitted = settings.photon_rate * sample.share / (line ? 1 : sample.width);
    const double dust = settings.dust > 0 ? settings.dust * dust_absorption(sample.energy) * nuclei : 0;
    curves.energy.push_back(sample.energy);
    curves.emitted.push_back(emitted);
    curves.arriving.push_back(lit ? emitted * std::exp(-optical_depth(cross_sections, columns) - dust) : 0);
  }
  return curves;
}

}  // namespace ionfront
