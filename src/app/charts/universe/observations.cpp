#include "observations.hpp"

#include <array>

#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

constexpr auto in_quasars = Observation::Light::quasars;
constexpr auto in_galaxies = Observation::Light::galaxies;

// From Garaldi's CoReCon compilation. It files those of Mason et al. 2018 and Davies et al. 2018 as ionised
// fractions, but they are neutral ones.
constexpr auto all_observations = std::to_array<Observation>({
    {"McGreer et al. 2015", in_quasars, {5.9, 5.9}, 0.06, 0.05, 0, Observation::Kind::upper_limit},
    {"Gaikwad et al. 2023", in_quasars, {6, 6}, 0.17, 0.10, 0.10},
    {"Mason et al. 2018", in_galaxies, {7, 7}, 0.59, 0.11, 0.15},
    {"Wang et al. 2020", in_quasars, {7, 7}, 0.70, 0.20, 0.23},
    {"Davies et al. 2018", in_quasars, {7.09, 7.09}, 0.48, 0.26, 0.26},
    {"Yang et al. 2020", in_quasars, {7.5, 7.5}, 0.39, 0.22, 0.13},
    {"Davies et al. 2018", in_quasars, {7.54, 7.54}, 0.60, 0.20, 0.23},
    {"Hoag et al. 2019", in_galaxies, {7.6, 7.6}, 0.88, 0.05, 0.10},
    {"Mason et al. 2019", in_galaxies, {8, 8}, 0.76, 0, 0, Observation::Kind::lower_limit},
    {"Nakane et al. 2024", in_galaxies, {8, 8}, 0.62, 0.15, 0.36},
    {"Nakane et al. 2024", in_galaxies, {9, 13}, 0.93, 0.04, 0.07},
});

std::string in_hundredths(double share) { return readable_number(share, share < 0.095 ? 1 : 2, true); }

}  // namespace

std::span<const Observation> observations() { return all_observations; }

Range Observation::allowed() const {
  return {kind == Kind::upper_limit ? 0 : neutral - below, kind == Kind::lower_limit ? 1 : neutral + above};
}

std::string Observation::value_text() const {
  std::string value = in_hundredths(neutral);
  if (above > 0) value += (above == below ? " ± " : " +") + in_hundredths(above);
  if (below > 0 && below != above) value += " −" + in_hundredths(below);
  if (kind == Kind::measured) return value;
  return text(kind == Kind::upper_limit ? "cosmos.under" : "cosmos.over", {{"value", value}});
}

std::string Observation::redshift_text() const {
  if (redshifts.min == redshifts.max) return readable_number(redshifts.min);
  return text("cosmos.span",
              {{"from", readable_number(redshifts.min)}, {"to", readable_number(redshifts.max)}});
}

std::string_view depth_verdict(double thomson_depth) {
  const double errors = (thomson_depth - planck_depth) / planck_depth_error;
  if (std::abs(errors) <= 1) return "agrees";
  if (std::abs(errors) <= 2) return errors > 0 ? "bit_high" : "bit_low";
  return errors > 0 ? "high" : "low";
}

double neutral_at(std::span<const CosmicMoment> history, double redshift) {
  const auto later = std::partition_point(history.begin(), history.end(),
                                          [&](const CosmicMoment& each) { return each.redshift > redshift; });
  if (later == history.end()) return 1 - history.back().ionised.volume;
  if (later == history.begin()) return 1 - later->ionised.volume;
  const CosmicMoment& earlier = *(later - 1);
  return 1 - std::lerp(earlier.ionised.volume, later->ionised.volume,
                       (earlier.redshift - redshift) / (earlier.redshift - later->redshift));
}

std::optional<double> redshift_when(std::span<const CosmicMoment> history, double ionised) {
  for (std::size_t i = 1; i < history.size(); ++i) {
    const double from = history[i - 1].ionised.volume;
    const double to = history[i].ionised.volume;
    if (to >= ionised)
      return std::lerp(history[i - 1].redshift, history[i].redshift, (ionised - from) / (to - from));
  }
  return std::nullopt;
}

bool meets(std::span<const CosmicMoment> history, const Observation& observation) {
  const double late = neutral_at(history, observation.redshifts.min);
  const double early = neutral_at(history, observation.redshifts.max);
  const Range allowed = observation.allowed();
  return std::min(late, early) <= allowed.max && std::max(late, early) >= allowed.min;
}

int observations_met(std::span<const CosmicMoment> history) {
  return static_cast<int>(std::count_if(all_observations.begin(), all_observations.end(),
                                        [&](const Observation& each) { return meets(history, each); }));
}

}  // namespace ionfront
