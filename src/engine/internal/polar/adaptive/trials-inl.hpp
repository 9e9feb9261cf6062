// Tries a vector of cells, each of its own size and place, in the light of their rays.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_TRIALS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_TRIALS_INL
#undef IONFRONT_TRIALS_INL
#else
#define IONFRONT_TRIALS_INL
#endif

#include "../../kernels/hydrogen/passage-inl.hpp"
#include "../../kernels/real_gas/diffuse_exchange-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// One float for each lane, which can be reached singly.
struct Row {
  std::array<float, hn::MaxLanes(Lanes())> values{};

  float& operator[](std::size_t lane) { return values[lane]; }
  HWY_INLINE Vec get() const { return hn::LoadU(Lanes(), values.data()); }
  HWY_INLINE void set(Vec vector) { hn::StoreU(vector, Lanes(), values.data()); }
};

/// The cells being tried. Their gas is overwritten with the outcome.
struct Batch {
  Row atoms;  // in those of the base grid's first cell at a contrast of 1
  Row share;  // of the step's light that has had time to reach the cell
  Row delay;  // how much less that is than for the last cell
  Row depth;  // these two as in Light
  Row exposure;
  Row density_time;  // these three as in Interval
  Row compton;
  Row stretch;
  Row density;  // as in NebulaGas
  Row fractions;
  Row he_i;
  Row he_ii;
  Row he_iii;
  Row temperature;
  Row dimming;  // these two are results
  Row photons;  // left in the beam

  // With diffuse light. Its photons are in the Host's units.
  Row host_atoms;  // in the units of `atoms`, at a contrast of 1
  Row per_beam;    // photons in a beam of 1
  Row offered;
  Row capture_depth;
  Row split;  // 1 for a part of a base cell
  Row used;   // these two are results
  Row given;
};

/// What both kinds of trial are told about the step.
struct TrialStep {
  double atoms;        // in each unit of Batch::atoms
  double ray_photons;  // in each unit of a beam
  float age;           // of the source, in lengths of the step
  float cmb_temperature;
  Mask lit;  // the rays that the source shines on
};

/// The share of a beam that a cell stops, if that beam could have ionised 2% of thin gas since the start.
HWY_INLINE Vec dimming_of(const Beam& before, const Beam& after, Vec exposure, float age) {
  const Mask matters = hn::And(before.photons > all(0), before.rate * exposure > all(0.02F / age));
  return hn::IfThenElseZero(matters, all(1) - ratio(after.rate, before.rate));
}

/// Does for plain hydrogen what RealGasTrials does, with the faster kernel.
class PlainTrials {
 public:
  PlainTrials(const Settings& settings, const TrialStep& step, float dither)
      : beam_{hn::IfThenElseZero(step.lit, all(1)), all(0), hn::IfThenElseZero(step.lit, all(1))},
        step_(step),
        opacity_(static_cast<float>(line_cross_section(settings) / unit_cross_section(settings))),
        recombination_(static_cast<float>(hydrogen_recombination(settings))),
        dither_(dither) {}

  HWY_INLINE void attempt(Batch& batch) {
    before_ = beam_;
    const Vec share = batch.share.get();
    tally_ = {all(0), all(0), take_last(batch.delay.get(), share == all(0)), all(0)};
    const Vec exposure = hn::Max(batch.exposure.get() * all(opacity_), all(1e-36F));
    const CellStep<Vec> step{.duration = share,

                             .volume = batch.atoms.get(),
                             .exposure = exposure,
                             .per_exposure = all(1) / exposure,
                             .depth = batch.depth.get() * all(opacity_),
                             .recombination = ratio(batch.density_time.get() * all(recombination_), share),
                             .dither = dither_};
    const Vec in_use = hn::IfThenElseZero(step.volume > all(0), all(1));
    Vec packed = batch.fractions.get();
    Mask refused = no_lanes();
    if (advance_bright(step, in_use, packed, beam_, tally_, refused) == Bright::refused) {
      packed = any(beam_.photons > all(0)) ? advance_any(step, in_use, packed, beam_, tally_)
                                           : advance_dark(step, in_use, packed, tally_);
    }
    batch.fractions.set(packed);
    batch.dimming.set(dimming_of(before_, beam_, exposure, step_.age));
    batch.photons.set(beam_.photons);
  }

  HWY_INLINE void settle(const Batch& /*batch*/, Mask kept, Ledger& ledger) {
    const auto sum = [&](Vec values) HWY_ATTR { return total(hn::IfThenElseZero(kept, values)); };
    ledger.ionised += step_.atoms * sum(tally_.ionised) + step_.ray_photons * sum(tally_.faint);
    ledger.recombined += step_.atoms * sum(tally_.recombined);
    ledger.in_flight += step_.ray_photons * sum(tally_.in_flight);
    beam_ = either(kept, beam_, before_);
  }

  HWY_INLINE Vec take_last(Vec delay, Mask everything) { return hold_back(beam_, delay, everything); }

  std::size_t beam_count() const { return 1; }
  Beam& beam(std::size_t /*bin*/) { return beam_; }

 private:
  Beam beam_;
  Beam before_;
  Tally tally_;
  TrialStep step_;
  float opacity_;
  float recombination_;
  float dither_;
};

class RealGasTrials {
 public:
  RealGasTrials(const Settings& settings, const FrequencyBins& spectrum, const TrialStep& step)
      : nebula_(settings, spectrum),
        step_(step),
        medium_(medium_of(settings)),
        bins_(spectrum.size()),
        before_(spectrum.size()),
        albedo_(static_cast<float>(albedo_of(settings))),
        diffuse_(settings.diffuse) {
    for (std::size_t i = 0; i < bins_.size(); ++i) {
      const Vec on = hn::IfThenElseZero(step.lit, all(static_cast<float>(spectrum[i].share)));
      bins_[i].beam = {on, all(0), on};
      describe(bins_[i], settings, spectrum[i]);
    }
    if (diffuse_) describe(bins_.emplace_back(), settings, diffuse_bin(settings));
    set_fixed_rates(settings, medium_, rates_);
  }

  void attempt(Batch& batch) {
    shining_ = still_shining(direct());
    for (std::size_t i = 0; i < shining_.size(); ++i) before_[i].beam = shining_[i].beam;
    held_ = hold_back(shining_, batch.delay.get(), batch.share.get() == all(0));
    nebula_.density = batch.density.get();
    Light light{shining_, batch.depth.get(), batch.exposure.get()};
    light.nebula = nebula_.if_needed();
    const Interval interval{batch.density_time.get(), batch.compton.get(), batch.stretch.get(),
                            step_.cmb_temperature};
    const Fractions hydrogen = unpack(batch.fractions.get());
    Parcel parcel{
        {{hydrogen.neutral, batch.he_i.get(), batch.he_ii.get()}, hydrogen.ionised, batch.he_iii.get()},
        batch.temperature.get()};
    parts_ = 0;
    if (diffuse_) {
      pass_with_diffuse(interval, light, parcel, batch);
    } else {
      pass_through_any_gas(medium_, interval, batch.share.get(), light, rates_, parcel,
                           [&](const Reaction& reaction) HWY_ATTR { reactions_[parts_++] = reaction; });
    }
    pass_on_any_gas(medium_, light, parcel.species);
    batch.fractions.set(pack_hydrogen(parcel.species));
    batch.he_i.set(parcel.species.bound[he_i]);
    batch.he_ii.set(parcel.species.bound[he_ii]);
    batch.he_iii.set(parcel.species.he_iii);
    batch.temperature.set(parcel.temperature);

    Vec dimming = all(0);
    Vec photons = all(0);
    for (std::size_t i = 0; i < shining_.size(); ++i) {
      const auto& cross_sections = shining_[i].effects[absorption];
      const float greatest =
          *std::max_element(cross_sections.begin(), cross_sections.begin() + medium_.absorbers);
      dimming = hn::Max(
          dimming, dimming_of(before_[i].beam, shining_[i].beam, light.exposure * all(greatest), step_.age));
      photons += shining_[i].beam.photons;
    }
    batch.dimming.set(dimming);
    batch.photons.set(photons);
  }

  /// Enters the last attempt in the ledger for the lanes `kept`, and undoes it for the others.
  void settle(const Batch& batch, Mask kept, Ledger& ledger) {
    Bookkeeper books(medium_);
    for (std::size_t part = 0; part < parts_; ++part)
      books.add(hn::IfThenElseZero(kept, batch.atoms.get()), reactions_[part]);
    books.post(step_.atoms, ledger);
    ledger.in_flight += step_.ray_photons * total(hn::IfThenElseZero(kept, held_));
    if (diffuse_) {
      const Vec net = batch.host_atoms.get() * (batch.given.get() - batch.used.get());
      ledger.in_flight += step_.atoms * total(hn::IfThenElseZero(kept, net));
      ledger.reemitted += step_.atoms * total(hn::IfThenElseZero(kept, reemitted_));
    }
    for (std::size_t i = 0; i < shining_.size(); ++i)
      shining_[i].beam = either(kept, shining_[i].beam, before_[i].beam);
  }

  /// As hold_back().
  Vec take_last(Vec delay, Mask everything) { return hold_back(direct(), delay, everything); }

  std::size_t beam_count() const { return before_.size(); }
  Beam& beam(std::size_t bin) { return bins_[bin].beam; }

 private:
  struct alignas(sizeof(Vec)) KeptBeam {
    Beam beam;
  };

  std::span<BinLight> direct() { return std::span(bins_).first(beam_count()); }

  /// A base cell's parts pass its diffuse photons outwards, so that an opaque front takes them at its face.
  void pass_with_diffuse(const Interval& interval, const Light& light, Parcel& parcel, Batch& batch) {
    Light all_light = light;
    all_light.bins = std::span(bins_).last(shining_.size() + 1);
    const Vec per_beam = hn::Max(batch.per_beam.get(), all(bounded_per_beam(0)));
    const Turnover turnover =
        offer_diffuse(medium_, interval, batch.share.get(), all_light, batch.offered.get() / per_beam, albedo_,
                      batch.capture_depth.get(), batch.split.get() * all(diffuse_decay(albedo_)), rates_,
                      parcel, [&](const Reaction& reaction) HWY_ATTR { reactions_[parts_++] = reaction; });
    reemitted_ = batch.atoms.get() * turnover.recombined * all(1 - 1 / medium_.case_a_factor);
    batch.used.set(hn::Min(turnover.used * per_beam, batch.offered.get()));
    batch.given.set(hn::MulAdd(turnover.scattered, per_beam, ratio(reemitted_, batch.host_atoms.get())));
  }

  Rates rates_;
  NebulaGas nebula_;
  std::array<Reaction, most_parts> reactions_;
  Vec held_;
  Vec reemitted_;  // in the units of Batch::atoms
  TrialStep step_;
  Medium medium_;
  std::vector<BinLight> bins_;  // ends with one for the diffuse light, if there is any
  std::vector<KeptBeam> before_;
  std::span<BinLight> shining_;
  std::size_t parts_ = 0;
  float albedo_;
  bool diffuse_;
};

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
