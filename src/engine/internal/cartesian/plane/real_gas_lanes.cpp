#include "real_gas_lanes.hpp"

#include <algorithm>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/cartesian/plane/real_gas_lanes.cpp"
#include <hwy/foreach_target.h>

#include "../../kernels/real_gas/bookkeeping-inl.hpp"
#include "rows-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

using LaneValues = std::array<float, hn::MaxLanes(Lanes())>;

std::uint16_t shortened(float value) {
  std::uint32_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return static_cast<std::uint16_t>((bits + 0x4000) >> 15);  // it has no sign to keep
}

float lengthened(std::uint16_t leading) {
  const std::uint32_t bits = std::uint32_t{leading} << 15;
  float value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

/// Up to a vector of cells, evenly spaced in a state's arrays.
struct Places {
  std::size_t first;
  std::size_t stride;
  int count;

  HWY_NOINLINE Vec load(const std::vector<float>& values) const {
    LaneValues lanes;
    for (int lane = 0; lane < width(); ++lane) lanes[lane] = values[first + std::min(lane, count - 1) * stride];
    return read(lanes.data());
  }

  HWY_NOINLINE void store(Vec changed, Mask wanted, std::vector<float>& values) const {
    LaneValues lanes;
    write(IfThenElse(wanted, changed, load(values)), lanes.data());
    for (int lane = 0; lane < count; ++lane) values[first + lane * stride] = lanes[lane];
  }
};

/// Vectors of cells through the step, one after another.
class Reactor {
 public:
  HWY_INLINE explicit Reactor(const RealGasStep& step)
      : step_(step), medium_(medium_of(*step.scene->settings)), books_(medium_) {
    set_fixed_rates(*step.scene->settings, medium_, rates_);
  }

  const Medium& medium() const { return medium_; }

  HWY_INLINE void load(const Places& places) {
    const PlaneState& from = *step_.from;
    const Fractions hydrogen = unpack(places.load(from.fractions));
    parcel_ = {{{hydrogen.neutral, all(0), all(0)}, hydrogen.ionised, all(0)},
               medium_.evolving ? places.load(from.temperature) : all(1)};
    parts_ = 0;
    if (medium_.absorbers == 1) return;
    parcel_.species.bound[he_i] = places.load(from.he_i);
    parcel_.species.bound[he_ii] = places.load(from.he_ii);
    parcel_.species.he_iii = places.load(from.he_iii);
  }

  HWY_INLINE const Species& species() const { return parcel_.species; }

  HWY_NOINLINE void advance(Vec contrast, const Light& light) {
    const Optics& optics = step_.optics;
    const Interval interval{contrast * all(optics.density_time), all(optics.compton), all(0),
                            optics.cmb_temperature};
    pass_through(medium_, interval, all(1), light, rates_, parcel_,
                 [&](const Reaction& reaction) HWY_ATTR { reactions_[parts_++] = reaction; });
  }

  /// Keeps the outcome in the cells that are `wanted`, each of which now stands for `atoms` more in the ledger.
  HWY_NOINLINE void keep(const Places& places, Mask wanted, Vec atoms) {
    PlaneState& to = *step_.to;
    for (std::size_t i = 0; i < parts_; ++i) books_.add(IfThenElseZero(wanted, atoms), reactions_[i]);
    places.store(places.load(to.atoms) + atoms, wanted, to.atoms);
    places.store(pack_hydrogen(parcel_.species), wanted, to.fractions);
    if (medium_.evolving) places.store(parcel_.temperature, wanted, to.temperature);
    if (medium_.absorbers == 1) return;
    places.store(parcel_.species.bound[he_i], wanted, to.he_i);
    places.store(parcel_.species.bound[he_ii], wanted, to.he_ii);
    places.store(parcel_.species.he_iii, wanted, to.he_iii);
  }

  HWY_NOINLINE void post(Ledger& ledger) const { books_.post(step_.scene->atoms_in_cube(), ledger); }

 private:
  const RealGasStep& step_;
  Medium medium_;
  Bookkeeper books_;
  Rates rates_;
  Parcel parcel_;
  std::array<Reaction, 4> reactions_;  // pass_through() takes at most this many parts
  std::size_t parts_ = 0;
};

/// Where all the light meets in a vector of a slab's cells. Exposures are at the unit cross-section.
class Meeting {
 public:
  HWY_INLINE Meeting(const RealGasStep& step, const LitSlab& slab)
      : step_(step),
        slab_(slab),
        reactor_(step),
        channels_(2 * step.effects.size()),
        bins_(step.effects.size()),
        own_(channels_ + 1),
        uncovered_(channels_),
        others_(channels_ + 1),
        absorbed_(bins_.size()) {
    for (std::size_t i = 0; i < bins_.size(); ++i) bins_[i].effects = step.effects[i];
  }

  HWY_INLINE void hold(int cell, int count, SlabLight* brought) {
    const Mask lit = gather_beams(cell);
    if (!any(lit)) return;
    if (brought != nullptr) record(cell, count, *brought);
    gather_others(cell, count);
    const auto side = static_cast<std::size_t>(step_.scene->grid.side);
    const Places places = slab_.sideways() ? Places{cell * side + slab_.line, side, count}
                                           : Places{slab_.first_cell + cell, 1, count};
    const Vec contrast = places.load(step_.scene->gas);
    const Light light = merge(contrast, lit);
    reactor_.load(places);
    reactor_.advance(contrast, light);
    const Vec each = find_shares(light);
    const Vec photons = dim_beams(cell);
    if (step_.sweep + 1 == step_.times.sweeps)
      reactor_.keep(places, lit, Clamp(ratio(photons, each), all(trace), all(1e25F)));
  }

  HWY_INLINE void post(Ledger& ledger) const { reactor_.post(ledger); }

 private:
  /// What decides a beam's part in the mean path: its exposure, by how strongly hydrogen absorbs it.
  HWY_INLINE Vec weight_of(std::size_t bin) const { return all(step_.effects[bin][absorption][h_i]); }

  HWY_INLINE Mask gather_beams(int cell) {
    std::fill(own_.begin(), own_.end(), LaneValues{});
    std::fill(uncovered_.begin(), uncovered_.end(), LaneValues{});
    const auto add = [](Vec more, LaneValues& sum) HWY_ATTR { write(read(sum.data()) + more, sum.data()); };
    Vec brightness = all(0);
    for (Beams* beams : slab_.beams) {
      if (cell >= beams->lit().end || cell + width() <= beams->lit().first) continue;
      const double exposure =
          step_.optics.cross_section * step_.times.duration() * step_.scene->flux_nearby(beams->star());
      const Vec undimmed = read(beams->row(Beams::dilution) + cell) * all(held_in_float(exposure));
      const Vec cover = read(beams->row(Beams::cover) + cell);
      Vec weight = all(0);
      for (std::size_t channel = 0; channel < channels_; ++channel) {
        const Vec whole = read(beams->channel(channel) + cell) *
                          all(static_cast<float>(step_.scene->bins[channel / 2].share)) * undimmed;
        add(whole, uncovered_[channel]);
        add(whole * cover, own_[channel]);
        weight = MulAdd(whole * cover, weight_of(channel / 2), weight);
      }
      add(weight / read(beams->row(Beams::path) + cell), own_[channels_]);
      brightness += weight;
    }
    return brightness > all(1e-25F);
  }

  void record(int cell, int count, SlabLight& brought) const {
    for (int lane = 0; lane < count; ++lane) {
      std::uint16_t* values = &brought.values[(cell + lane - brought.first) * own_.size()];
      for (std::size_t i = 0; i < own_.size(); ++i) values[i] = shortened(own_[i][lane]);
    }
  }

  void gather_others(int cell, int count) {
    std::fill(others_.begin(), others_.end(), LaneValues{});
    if (!slab_.heading) return;
    for (const Heading heading : {Heading::up, Heading::down, Heading::right, Heading::left}) {
      if (heading == *slab_.heading) continue;
      const bool crosswise = is_sideways(heading) != slab_.sideways();
      for (int lane = 0; lane < count; ++lane) {
        const SlabLight* light =
            step_.to->light[static_cast<std::size_t>(heading)][crosswise ? cell + lane : slab_.line].get();
        const int place = crosswise ? slab_.line : cell + lane;
        if (light != nullptr && place >= light->first && place < light->end) add_other(*light, place, lane);
      }
    }
  }

  /// Light from an earlier step is taken to have gone on at its final rate.
  void add_other(const SlabLight& light, int place, int lane) {
    const std::uint16_t* values = &light.values[(place - light.first) * others_.size()];
    const bool earlier = light.step != step_.times.index;
    const auto longer = static_cast<float>(std::min(step_.times.duration() / light.duration, 1e9));
    float weight_then = trace;
    float weight_now = 0;
    for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
      const float photons_then = lengthened(values[photons_channel(bin)]);
      const float rate_then = lengthened(values[rate_channel(bin)]);
      const float rate = longer * rate_then;
      const float photons = earlier ? rate : photons_then;
      others_[photons_channel(bin)][lane] += photons;
      others_[rate_channel(bin)][lane] += rate;
      weight_then += step_.effects[bin][absorption][h_i] * (photons_then + rate_then);
      weight_now += step_.effects[bin][absorption][h_i] * (photons + rate);
    }
    others_[channels_][lane] += lengthened(values[channels_]) / weight_then * weight_now;
  }

  /// All the light as one beam. Its path is the harmonic mean, which suits both thin cells and opaque ones.
  HWY_INLINE Light merge(Vec contrast, Mask lit) {
    Vec weight = all(0);
    Vec exposure = all(0);
    for (std::size_t channel = 0; channel < channels_; ++channel) {
      Vec sum = read(own_[channel].data()) + read(others_[channel].data());
      weight = MulAdd(sum, weight_of(channel / 2), weight);
      // A cell on a star's diagonal has the rest of its light from another heading, which may be yet to come.
      if (step_.sweep == 0) sum = Max(sum, read(uncovered_[channel].data()));
      write(IfThenElseZero(lit, sum), own_[channel].data());
      exposure = Max(exposure, sum);
    }
    const Vec per_exposure = ratio(all(1), exposure);
    for (std::size_t i = 0; i < bins_.size(); ++i) {
      const auto normalised = [&](std::size_t channel)
                                  HWY_ATTR { return read(own_[channel].data()) * per_exposure; };
      bins_[i].beam = {normalised(photons_channel(i)), all(0), normalised(rate_channel(i))};
      write(bins_[i].beam.photons, absorbed_[i].data());
    }
    path_ =
        IfThenElse(lit, ratio(weight, read(own_[channels_].data()) + read(others_[channels_].data())), all(1));
    // As in Optics::through(), light that would overflow the rates meets a smaller cross-section.
    const Vec used = Min(exposure, all(0.01F * greatest_rate));
    const Vec depth = contrast * path_ * all(held_in_float(step_.optics.cross_section * step_.optics.column));
    return {still_shining(bins_), IfThenElse(used < exposure, depth * (used * per_exposure), depth), used};
  }

  /// Leaves in each bin's beam the shares that pass, and returns the photons absorbed for each atom.
  HWY_INLINE Vec find_shares(const Light& light) {
    Vec all_bins = all(0);
    for (std::size_t i = 0; i < bins_.size(); ++i) {
      Beam& beam = bins_[i].beam;
      const Vec entering = read(absorbed_[i].data());
      const Vec absorbed = positive(entering - beam.photons + beam.owed);
      all_bins += absorbed;
      write(share_of(absorbed, entering), absorbed_[i].data());
      beam = {IfThenElse(entering > all(trace), ratio(beam.photons, entering), all(1)), all(0), all(1)};
    }
    pass_on(reactor_.medium(), {bins_, light.depth, light.exposure}, reactor_.species());
    return ratio(all_bins * light.exposure, light.depth);
  }

  /// Returns the photons of the stars' whole spheres that the cells took.
  HWY_INLINE Vec dim_beams(int cell) {
    const double per_rate = step_.times.duration() / step_.scene->atoms_in_cube();
    Vec photons = all(0);
    for (Beams* beams : slab_.beams) {
      if (cell >= beams->lit().end || cell + width() <= beams->lit().first) continue;
      const Vec longer = ratio(read(beams->row(Beams::path) + cell), path_);
      Vec lost = all(0);
      for (std::size_t i = 0; i < bins_.size(); ++i) {
        const Beam& passing = bins_[i].beam;
        float* const shares = beams->channel(photons_channel(i)) + cell;
        float* const rates = beams->channel(rate_channel(i)) + cell;
        const Vec absorbed = longer * read(absorbed_[i].data());
        const Vec scaled = ratio(read(shares), passing.photons + absorbed);
        lost = MulAdd(scaled * absorbed, all(static_cast<float>(step_.scene->bins[i].share)), lost);
        write(scaled * passing.photons, shares);
        write(read(rates) * ratio(passing.rate, MulAdd(longer, all(1) - passing.rate, passing.rate)), rates);
      }
      photons = MulAdd(lost * read(beams->row(Beams::angle) + cell),
                       all(held_in_float(per_rate * beams->star().photon_rate)), photons);
    }
    return photons;
  }

  const RealGasStep& step_;
  const LitSlab& slab_;
  Reactor reactor_;
  Vec path_;
  std::size_t channels_;
  std::vector<BinLight> bins_;
  std::vector<LaneValues> own_;  // as in a SlabLight
  std::vector<LaneValues> uncovered_;
  std::vector<LaneValues> others_;
  std::vector<LaneValues> absorbed_;  // for each bin: what enters, and then the share of it that is absorbed
};

}  // namespace

void light_real_lanes(const RealGasStep& step, const LitSlab& slab, CellRange cells, SlabLight* brought,
                      Ledger& ledger) {
  Meeting meeting(step, slab);
  for (int cell = cells.first; cell < cells.end; cell += width())
    meeting.hold(cell, std::min(width(), cells.end - cell), brought);
  meeting.post(ledger);
}

void darken_real_lanes(const RealGasStep& step, std::size_t first, std::size_t end, Ledger& ledger) {
  Reactor reactor(step);
  for (std::size_t cell = first; cell < end; cell += width()) {
    const Mask dark = read(&step.to->atoms[cell]) == all(0);
    if (!any(dark)) continue;
    const Places places{cell, 1, width()};
    reactor.load(places);
    if (any(And(dark, electrons(reactor.medium(), reactor.species()) > all(0))))
      reactor.advance(read(&step.scene->gas[cell]), {{}, all(0), all(0)});
    reactor.keep(places, dark, read(&step.from->atoms[cell]));
  }
  reactor.post(ledger);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(light_real_lanes);
HWY_EXPORT(darken_real_lanes);

void light_real_gas(const RealGasStep& step, const LitSlab& slab, CellRange cells, SlabLight* brought,
                    Ledger& ledger) {
  HWY_DYNAMIC_DISPATCH(light_real_lanes)(step, slab, cells, brought, ledger);
}

void leave_real_gas_dark(const RealGasStep& step, std::size_t first, std::size_t end, Ledger& ledger) {
  HWY_DYNAMIC_DISPATCH(darken_real_lanes)(step, first, end, ledger);
}

}  // namespace ionfront
#endif
