// One parcel through one interval of steady light: react() is all that a way of stepping needs to call.
//
// The light sets the rates, the rates set the mean fractions, and those set the light. The loop is closed by
// iteration, which Newton's method speeds up in thick cells, where it would otherwise take hundreds of turns.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_CHEMISTRY_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_CHEMISTRY_INL
#undef IONFRONT_CHEMISTRY_INL
#else
#define IONFRONT_CHEMISTRY_INL
#endif

#include "absorption-inl.hpp"
#include "heating-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

struct Reaction {
  Ionisation gas;
  Heating heating;
  Vec primary;  // ionisations of hydrogen by the light itself
  Vec secondary;
  Vec dust;  // photons that it absorbed; set only if there is any
};

// Photons misjudged in one cell go on to the next, so that tolerance is loose. Those that a cell takes beyond
// what it is sent come from nowhere, so that one bounds the ledger's imbalance.
inline constexpr float overdraft_tolerance = 3e-5F;
inline constexpr float light_tolerance = 1e-2F;
inline constexpr float background_tolerance = 1e-2F;
inline constexpr int background_iterations = 20;  // after these it is held, so that the light can settle
inline constexpr int shielding_iterations = 50;   // after these only an overdraft is put right
inline constexpr int most_iterations = 70;
inline constexpr float onset_of_collisions = 6e3F;  // K
inline constexpr float least_guess = 1e-20F;

/// Gas with neither dust nor metals. Traces, in kernels/nebula, has the same members for gas with them.
struct NoTraces {
  static constexpr bool present = false;

  static HWY_INLINE Vec with_dust(const BinLight& /*bin*/, Vec depth) { return depth; }
  static HWY_INLINE Vec with_taken_by_dust(const BinLight& /*bin*/, Vec photons) { return photons; }
  static HWY_INLINE Vec tolerated(Vec absorbed) { return all(light_tolerance) * absorbed; }

  /// A slope of at least 1 keeps the energy positive.
  static HWY_INLINE Radiation radiation(const Radiation& own, Vec /*heat*/, Vec /*steady_heat*/,
                                        const Ionisation& /*gas*/, const Background& /*guess*/) {
    return {own.energy, hn::Max(own.slope, own.energy)};
  }
};

HWY_INLINE Background background_of(const Medium& medium, const Species& mean, Vec temperature, Vec recycled) {
  // Hydrogen's cross-section at 24.6 eV is a sixth of helium's.
  const Vec hydrogen = all(1.0F / 6) * mean.bound[h_i] + all(trace);
  return {temperature, mean.h_ii, helium_electrons(medium, mean), recycled,
          hydrogen / hn::MulAdd(all(medium.helium()), mean.bound[he_i], hydrogen)};
}

HWY_INLINE Mask differs(Vec a, Vec b, Vec scale, Vec weight) {
  return hn::Abs(a - b) * weight > all(background_tolerance) * scale;
}

/// Whether a better guess would change the result.
HWY_INLINE Mask misjudged(const Medium& medium, const Background& guess, const Background& found,
                          const Reaction& reaction) {
  const Ionisation& gas = reaction.gas;
  const Vec found_electrons = found.ionised + found.helium_electrons;
  // In cold gas the guesses act only through recombination, which is often too slow to matter.
  const Vec turnover = share_of(all(10) * (gas.recombined + gas.collisional), found_electrons);
  Mask wrong = differs(gas.electrons, found_electrons, found_electrons + all(1e-8F), turnover);
  if (medium.evolving) {
    const Vec spread = found.temperature * (all(1) / guess.temperature);
    const Vec weight = hn::IfThenElse(hn::Max(guess.temperature, found.temperature) > all(onset_of_collisions),
                                      all(1), hn::Min(turnover * hn::Max(spread, all(1)), all(1)));
    wrong = hn::Or(wrong, differs(spread, all(1), all(2), weight));
  }
  if (medium.yield == Yield::secondary_electrons) {
    wrong = hn::Or(wrong, differs(guess.ionised, found.ionised, all(8) * (found.ionised + all(1e-4F)), all(1)));
  }
  if (medium.absorbers == 1) return wrong;
  return hn::Or(wrong, differs(guess.hydrogen_share, found.hydrogen_share, all(4), turnover));
}

/// Whether the mean fractions found would shield the cell otherwise than those guessed did.
template <class Traces>
HWY_INLINE Mask misshielded(const Medium& medium, const Light& light, const Trio& guessed, const Trio& found,
                            bool overdraft_only, const Traces& traces) {
  const Trio depths = depths_of(medium, light.depth, found);
  const Trio missed_depths = depths_of(
      medium, light.depth,
      {hn::Abs(found[0] - guessed[0]), hn::Abs(found[1] - guessed[1]), hn::Abs(found[2] - guessed[2])});
  Vec absorbed = all(0);
  Vec misplaced = all(0);
  Vec overdraft = all(0);
  for (const BinLight& bin : light.bins) {
    const Vec depth = optical_depth(bin, depths);
    const Vec missed = optical_depth(bin, missed_depths);
    absorbed = hn::MulAdd(bin.reaching, depth, absorbed);
    misplaced = hn::MulAdd(bin.shading * missed, depth + missed, misplaced);
    overdraft += positive(hn::MulSub(bin.reaching, traces.with_dust(bin, depth), bin.entering));
  }
  const Mask overdrawn = overdraft > all(overdraft_tolerance) * absorbed;
  return overdraft_only ? overdrawn : hn::Or(overdrawn, misplaced > traces.tolerated(absorbed));
}

/// The last resort. A cell guessed to be no thinner than it proves cannot take more photons than it is sent,
/// so guesses that were too low are raised, by more at each `attempt`.
HWY_INLINE void thicken(Trio& guessed, const Trio& found, Mask working, int attempt) {
  const Vec margin = all(1 + std::ldexp(1e-4F, 2 * attempt));
  for (const Absorber i : absorbers) {
    const Mask too_thin = hn::And(working, found[i] > guessed[i]);
    guessed[i] = hn::IfThenElse(too_thin, hn::Min(found[i] * margin, all(1)), guessed[i]);
  }
}

HWY_INLINE void move_towards(Background& guess, const Background& found, Vec pace) {
  guess = {mix(guess.temperature, found.temperature, pace), mix(guess.ionised, found.ionised, pace),
           mix(guess.helium_electrons, found.helium_electrons, pace), mix(guess.recycled, found.recycled, pace),
           mix(guess.hydrogen_share, found.hydrogen_share, pace)};
}

HWY_INLINE Vec log_ratio(Vec a, Vec b) {
  return logarithm(hn::Max(a, all(least_guess)) / hn::Max(b, all(least_guess)));
}

HWY_INLINE Trio cross(const Trio& a, const Trio& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
HWY_INLINE Vec dot(const Trio& a, const Trio& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

/// Cramer's rule, for a matrix given by rows. One that is nearly singular gives a long step the right way.
HWY_INLINE Trio solve(const std::array<Trio, 3>& rows, const Trio& right) {
  const std::array<Trio, 3> minors{cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1])};
  const Vec inverse = all(1) / hn::Max(dot(rows[0], minors[0]), all(1e-5F));
  Trio answer;
  for (const Absorber i : absorbers)
    answer[i] = inverse * dot({minors[0][i], minors[1][i], minors[2][i]}, right);
  return answer;
}

/// The matrix of Newton's method in ln(mean fractions). The gas's response to the light is found by trial.
HWY_INLINE std::array<Trio, 3> newton_matrix(const Medium& medium, const Species& start, const Trio& light,
                                             const Rates& rates, const Interval& interval,
                                             const Background& guess, const Ionisation& gas,
                                             const std::array<Trio, 3>& shielding) {
  constexpr float brighter = 1.02F;
  constexpr float log_brighter = 0.019802627F;
  std::array<Trio, 3> matrix{{{all(1), all(0), all(0)}, {all(0), all(1), all(0)}, {all(0), all(0), all(1)}}};
  for (std::size_t lit = 0; lit < medium.absorbers; ++lit) {
    Trio trial_light = light;
    trial_light[lit] *= all(brighter);
    Ionisation trial;
    ionise(medium, start, trial_light, rates, interval, guess, trial);
    for (std::size_t i = 0; i < medium.absorbers; ++i) {
      const Vec response = log_ratio(trial.mean.bound[i], gas.mean.bound[i]) * all(1 / log_brighter);
      for (const Absorber j : absorbers) matrix[i][j] = hn::MulAdd(response, shielding[lit][j], matrix[i][j]);
    }
  }
  return matrix;
}

/// Takes `parcel` through `interval` in the photons `entering` each bin, and takes those it absorbs from the
/// beams. `rates` must be the parcel's own unless the temperature evolves, when they are overwritten.
/// `traces` are the dust and the metals, or NoTraces.
template <class Traces>
HWY_NOINLINE void react(const Medium& medium, const Interval& interval, const Light& light, Rates& rates,
                        Parcel& parcel, Reaction& reaction, Traces& traces) {
  const Species& start = parcel.species;
  Ionisation& gas = reaction.gas;
  Background guess = background_of(medium, start, parcel.temperature, all(0));
  Trio fractions = start.bound;  // the guess at their means
  if constexpr (Traces::present) traces.begin(interval, parcel, guess, fractions);
  // Steps that reverse are shortened, which ends any cycle.
  Vec pace = all(1);
  Vec last_warming = all(0);
  Trio stride{all(2), all(2), all(2)};
  Trio last_error{all(0), all(0), all(0)};
  Mask moving = hn::FirstN(Lanes(), hn::Lanes(Lanes()));
  Mask working = moving;

  for (int iteration = 1;; ++iteration) {
    if (medium.evolving && (Traces::present || any(moving))) look_up_rates(medium, guess.temperature, rates);
    const Trio depths = depths_of(medium, light.depth, fractions);
    attenuate(light, depths, traces);
    const Trio primary = effect_of(light, absorption);
    if constexpr (Traces::present) traces.find_lit_part(depths, fractions[h_i], primary[h_i], rates);
    const Secondaries secondaries = secondaries_of(medium, light, fractions, guess.ionised);
    Trio ionising;
    for (const Absorber i : absorbers) ionising[i] = primary[i] + secondaries.ionisations[i];
    ionise(medium, start, ionising, rates, interval, guess, gas);
    reaction.primary = primary[h_i] * gas.mean.bound[h_i];
    reaction.secondary = per_nucleus(medium, secondaries.ionisations, gas.mean.bound);

    Background found = background_of(medium, gas.mean, guess.temperature, gas.recycled);
    if (medium.evolving) {
      const Vec energy = per_nucleus(medium, effect_of(light, electron_energy), gas.mean.bound);
      const Vec heat = hn::MulAdd(energy, secondaries.heat_share, gas.recycled_heat);
      reaction.heating = heat_parcel(medium, parcel, gas, heat, rates, interval, guess, traces);
      found.temperature = reaction.heating.better_guess;
    }

    moving = hn::And(working, misjudged(medium, guess, found, reaction));
    if constexpr (Traces::present) moving = hn::And(working, traces.unsettled(moving, guess, found));
    if (iteration >= background_iterations || medium.first_order) moving = hn::FirstN(Lanes(), 0);
    const bool stuck = iteration >= shielding_iterations;
    const Mask in_doubt = hn::AndNot(moving, working);
    working = moving;
    if (any(in_doubt))
      working = hn::Or(moving,
                       hn::And(in_doubt, misshielded(medium, light, fractions, gas.mean.bound, stuck, traces)));
    if (!any(working) || iteration == most_iterations) break;
    if (stuck) {
      thicken(fractions, gas.mean.bound, working, iteration - shielding_iterations);
      continue;
    }

    Trio error{all(0), all(0), all(0)};
    Trio better = gas.mean.bound;
    if (iteration == 1) {  // it only finds the order of magnitude, and which way the error lies
      for (const Absorber i : absorbers) {
        error[i] = hn::Max(better[i], all(least_guess)) - hn::Max(fractions[i], all(least_guess));
      }
    } else {
      const std::array<Trio, 3> shielding = self_shielding(medium, light, depths, primary);
      Vec thickest = all(0);
      for (std::size_t i = 0; i < medium.absorbers; ++i) {
        error[i] = log_ratio(better[i], fractions[i]);
        thickest = hn::Max(thickest, shielding[i][0] + shielding[i][1] + shielding[i][2]);
      }
      const Mask thick = hn::And(working, thickest > all(0.05F));
      const Trio step =
          any(thick)
              ? solve(newton_matrix(medium, start, ionising, rates, interval, guess, gas, shielding), error)
              : error;
      for (std::size_t i = 0; i < medium.absorbers; ++i) {
        const Mask reversed = error[i] * last_error[i] < all(0);
        stride[i] = hn::Min(stride[i] * hn::IfThenElse(reversed, all(0.4F), all(1.3F)), all(2));
        const Vec beyond = hn::Clamp(step[i] - error[i], hn::Neg(stride[i]), stride[i]);
        better[i] *= exponential(hn::IfThenElseZero(thick, beyond));
      }
    }
    for (const Absorber i : absorbers)
      fractions[i] = hn::IfThenElse(working, hn::Min(better[i], all(1)), fractions[i]);
    last_error = error;

    const Vec warming = found.temperature - guess.temperature;
    pace = hn::Min(pace * hn::IfThenElse(warming * last_warming < all(0), all(0.6F), all(1.25F)), all(1));
    last_warming = warming;
    move_towards(guess, found, hn::IfThenElseZero(moving, pace));
  }

  const Trio depths = depths_of(medium, light.depth, gas.mean.bound);
  for (BinLight& bin : light.bins) {
    const Vec absorbed = bin.reaching * optical_depth(bin, depths);
    if (light.ends_diffuse) bin.taken += hn::Min(absorbed, bin.beam.photons);
    take(bin.beam, traces.with_taken_by_dust(bin, absorbed));
  }
  if constexpr (Traces::present) traces.finish(parcel, reaction);
  parcel.species = gas.end;
  if (medium.evolving) parcel.temperature = reaction.heating.temperature;
}

HWY_INLINE void react(const Medium& medium, const Interval& interval, const Light& light, Rates& rates,
                      Parcel& parcel, Reaction& reaction) {
  NoTraces none;
  react(medium, interval, light, rates, parcel, reaction, none);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
