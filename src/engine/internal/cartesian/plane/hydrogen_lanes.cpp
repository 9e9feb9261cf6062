#include "hydrogen_lanes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/cartesian/plane/hydrogen_lanes.cpp"
#include <hwy/foreach_target.h>

#include "../../kernels/hydrogen/shared_cell-inl.hpp"
#include "rows-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

// Of the exposure that the last sweep found. Too low a guess is the safer.
constexpr float share_of_last_sweep = 0.97F;

struct CapacityRows {
  float* opacity;
  float* room;
  float* balance;
  float* exposure;

  HWY_INLINE Capacity at(std::size_t cell) const {
    return {read(opacity + cell), read(room + cell), read(balance + cell), read(exposure + cell)};
  }
};

HWY_INLINE CapacityRows rows_of(PlaneCapacities& cells) {
  return {cells.opacity.rows.data(), cells.room.rows.data(), cells.balance.rows.data(),
          cells.exposure.rows.data()};
}

}  // namespace

void open_plane_lanes(const HydrogenStep& step, bool first_sweep, std::size_t first, std::size_t end) {
  const CapacityRows rows = rows_of(*step.capacities);
  const float* const gas = step.gas;
  const float* const fractions = step.from->fractions.data();
  const float* const last_exposure = step.from->exposure.data();
  float* const unlit = step.capacities->unlit_exposure.data();
  float* const guesses = step.capacities->expected.data();
  float* const absorbed = step.capacities->absorbed.rows.data();
  const Vec depth = all(step.depth);
  const Vec recombination = all(step.recombination);
  const Vec carried_over = all(step.carried_over);
  for (std::size_t cell = first; cell < end; cell += width()) {
    const Vec expected = first_sweep
                             ? carried_over * read(last_exposure + cell)
                             : all(share_of_last_sweep) * (read(rows.exposure + cell) - read(unlit + cell));
    const Vec contrast = read(gas + cell);
    const Vec packed = read(fractions + cell);
    const SharedCell shared{unpack(packed), contrast * depth, contrast * recombination, expected};
    const Capacity capacity =
        every(Abs(packed) + expected == all(0)) ? capacity_of_untouched(shared) : capacity_of(shared);
    write(capacity.opacity, rows.opacity + cell);
    write(capacity.room, rows.room + cell);
    write(capacity.balance, rows.balance + cell);
    write(capacity.exposure, rows.exposure + cell);
    write(capacity.exposure, unlit + cell);
    write(expected, guesses + cell);
    write(all(0), absorbed + cell);
  }
}

void draw_plane_lanes(PlaneCapacities& capacities, const LitSlab& slab, float exposure, float photons,
                      Beams& beams) {
  const CapacityRows cells{capacities.opacity.in(slab), capacities.room.in(slab), capacities.balance.in(slab),
                           capacities.exposure.in(slab)};
  float* const absorbed = photons > 0 ? capacities.absorbed.in(slab) : nullptr;
  const Beams::Rows rows = beams.rows();
  float* const shares = beams.channel(0);
  const CellRange lit = beams.lit();
  for (int cell = lit.first; cell < lit.end; cell += width()) {
    const Vec share = read(shares + cell);
    if (!any(share > all(0))) continue;
    const Vec entering =
        share * read(rows[Beams::cover] + cell) * read(rows[Beams::dilution] + cell) * all(exposure);
    Capacity capacity = cells.at(cell);
    const Vec path = read(rows[Beams::path] + cell);
    Vec taken;  // these two are shares of the beam
    Vec passing;
    if (draw_on_thin(capacity, entering, path, taken)) {
      passing = all(1) - taken;
    } else {
      const Drawn drawn = draw_on(capacity, entering, path, all(1) / path);
      taken = drawn.absorbed / Clamp(entering, all(1e-30F), all(greatest_exposure));
      passing = drawn.passing;
    }
    write(capacity.room, cells.room + cell);
    write(capacity.exposure, cells.exposure + cell);
    write(share * passing, shares + cell);
    if (absorbed == nullptr) continue;
    write(MulAdd(share * read(rows[Beams::angle] + cell) * taken, all(photons), read(absorbed + cell)),
          absorbed + cell);
  }
}

SettledAtoms settle_plane_lanes(const HydrogenStep& step, std::size_t first, std::size_t end) {
  const CapacityRows rows = rows_of(*step.capacities);
  const PlaneCapacities& capacities = *step.capacities;
  PlaneState& to = *step.to;
  Vec ionised = all(0);
  Vec recombined = all(0);
  for (std::size_t cell = first; cell < end; cell += width()) {
    const Vec packed = read(&step.from->fractions[cell]);
    const Vec absorbed = read(&capacities.absorbed.rows[cell]);
    const Capacity capacity = rows.at(cell);
    const Vec brightening = capacity.exposure - read(&capacities.unlit_exposure[cell]);
    if (every(Abs(packed) + absorbed + brightening == all(0))) {
      for (float* values : {&to.fractions[cell], &to.shown[cell], &to.exposure[cell], &to.atoms[cell]})
        write(all(0), values);
      continue;
    }
    const Vec contrast = read(step.gas + cell);
    const SharedCell shared{unpack(packed), contrast * all(step.depth), contrast * all(step.recombination),
                            read(&capacities.expected[cell])};
    const Settled settled = settle(shared, capacity);
    write(pack(settled.fractions), &to.fractions[cell]);
    if (step.for_show) write(pack(shown(shared, settled)), &to.shown[cell]);
    write(settled.exposure, &to.exposure[cell]);

    // The ions that the cell stood for, and those that its beams have made, are now ions or have recombined.
    const Vec ions = read(&step.from->atoms[cell]) * shared.start.ionised;
    const Vec lost = settled.recombined * all(step.repeats);
    const Vec each = Max(settled.fractions.ionised + lost, all(1e-12F));
    const Vec atoms = (ions + absorbed) / each;
    write(atoms, &to.atoms[cell]);
    ionised += MulSub(atoms, Max(settled.fractions.ionised, all(1e-12F) - lost), ions);
    recombined = MulAdd(atoms, lost, recombined);
  }
  return {total(ionised), total(recombined)};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(open_plane_lanes);
HWY_EXPORT(draw_plane_lanes);
HWY_EXPORT(settle_plane_lanes);

void open_cells(const HydrogenStep& step, bool first_sweep, std::size_t first, std::size_t end) {
  HWY_DYNAMIC_DISPATCH(open_plane_lanes)(step, first_sweep, first, end);
}

void draw_on_cells(PlaneCapacities& capacities, const LitSlab& slab, float exposure, float photons,
                   Beams& beams) {
  HWY_DYNAMIC_DISPATCH(draw_plane_lanes)(capacities, slab, exposure, photons, beams);
}

SettledAtoms settle_cells(const HydrogenStep& step, std::size_t first, std::size_t end) {
  return HWY_DYNAMIC_DISPATCH(settle_plane_lanes)(step, first, end);
}

}  // namespace ionfront
#endif
