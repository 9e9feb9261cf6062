// The field is a sum of standing waves, each a product of three sines or cosines. A wave's height depends only
// on the seed and its three harmonics, so finer cells add short waves to the same long ones.
//
// The sum is taken one axis at a time, as products of real matrices. That serves any number of cells and can
// pause at any plane, and at these sizes it is a small part of a run, so no FFT library is needed.
#include "cosmic_gas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <numeric>
#include <span>

#include "../../physics/cosmology.hpp"
#include "lots.hpp"

namespace ionfront {
namespace {

// Planck 2018.
constexpr double little_h = 0.6766;
constexpr double baryon_share = 0.04897;
constexpr double spectral_index = 0.9665;
constexpr double sigma_8 = 0.8102;
constexpr double growth_to_redshift_8 = 1.27 / 9;

/// The shape of the power spectrum, by Bardeen et al. 1986 with Sugiyama's 1995 baryons. `wavenumber` is /Mpc.
double unscaled_power(double wavenumber) {
  const double shape = matter_share * little_h * little_h *
                       std::exp(-baryon_share * (1 + std::sqrt(2 * little_h) / matter_share));
  const double q = wavenumber / shape;
  const double sum = 1 + q * (3.89 + q * (16.1 * 16.1 + q * (5.46 * 5.46 * 5.46 + q * std::pow(6.71, 4))));
  const double logarithm = std::log1p(2.34 * q) / (2.34 * q);
  return std::pow(wavenumber, spectral_index) * logarithm * logarithm / std::sqrt(sum);
}

/// In spheres of radius 8/h Mpc.
double unscaled_variance() {
  constexpr double interval = 0.025;  // of ln k
  double variance = 0;
  for (int point = -320; point < 120; ++point) {
    const double wavenumber = std::exp(point * interval);
    const double phase = wavenumber * 8 / little_h;
    const double window = 3 * (std::sin(phase) - phase * std::cos(phase)) / (phase * phase * phase);
    variance += wavenumber * wavenumber * wavenumber * unscaled_power(wavenumber) * window * window;
  }
  return variance * interval / (2 * pi * pi);
}

/// Along an axis, wave 0 is flat, and waves 2n − 1 and 2n are the cosine and the sine of harmonic n.
int harmonic_of(int wave) { return (wave + 1) / 2; }

template <class Real>
class StandingWaves {
 public:
  StandingWaves(const Universe& universe, int side, std::vector<Real>& field)
      : universe_(universe),
        side_(side),
        waves_((side - 1) / 2 * 2 + 1),
        pitch_((side + block - 1) / block * block),
        field_(field) {}

  static void plan(const std::shared_ptr<StandingWaves>& sum, Agenda& agenda) {
    const int side = sum->side_;
    const std::size_t plane = static_cast<std::size_t>(side) * side;
    const int highest = harmonic_of(sum->waves_ - 1);
    agenda.then(4 * plane, [sum] { sum->tabulate_shapes(); });
    agenda.in_turn(highest + 1, 100 * highest,
                   [sum, highest](int part) { sum->tabulate_heights(3 * highest * part + 1); });
    agenda.share(sum->waves_, 8 * plane, [sum](int wave) { sum->sum_across(wave); });
    agenda.share(side, 4 * plane, [sum](int row) { sum->sum_upwards(row); });
  }

 private:
  static constexpr int block = 64 / sizeof(Real);  // columns that the compiler keeps in vector registers

  void tabulate_shapes() {
    by_wave_.resize(static_cast<std::size_t>(waves_) * pitch_);
    by_cell_.resize(static_cast<std::size_t>(side_) * waves_);
    for (int wave = 0; wave < waves_; ++wave) {
      const double half_turn = pi * harmonic_of(wave) / side_;
      const double cell_mean = wave == 0 ? 1 : std::sqrt(2.0) * std::sin(half_turn) / half_turn;
      for (int cell = 0; cell < side_; ++cell) {
        const double phase = half_turn * (2 * cell + 1) - (wave > 0 && wave % 2 == 0 ? pi / 2 : 0);
        by_wave_[wave * pitch_ + cell] = by_cell_[cell * waves_ + wave] =
            static_cast<Real>(cell_mean * std::cos(phase));
      }
    }
    const double size = universe_.size / (1e6 * parsec);
    fundamental_ = 2 * pi / size;
    scale_ = universe_.fluctuations * growth_to_redshift_8 * sigma_8 /
             std::sqrt(unscaled_variance() * size * size * size);
  }

  /// The root mean square height of a wave, by the sum of its harmonics' squares.
  void tabulate_heights(std::size_t count) {
    while (heights_.size() < count) {
      const double wavenumber = fundamental_ * std::sqrt(static_cast<double>(heights_.size()));
      heights_.push_back(heights_.empty() ? 0 : scale_ * std::sqrt(unscaled_power(wavenumber)));
    }
  }

  /// Four even draws make a bell curve, near enough, with no logarithm to round differently elsewhere.
  Real height(int x, int y, int z) const {
    const std::uint64_t lot = draw_lot(universe_.seed, Lot::wave, z << 20 | y << 10 | x);
    double sum = -2;
    for (int quarter = 0; quarter < 4; ++quarter) sum += quarter_of_lot(lot, quarter);
    const auto square = [](int wave) { return harmonic_of(wave) * harmonic_of(wave); };
    return static_cast<Real>(sum * std::sqrt(3.0) * heights_[square(x) + square(y) + square(z)]);
  }

  /// One row of a matrix product: `out` is the sum of the rows of `rows`, each times its weight.
  void combine(const Real* weights, const std::vector<Real>& rows, Real* out) const {
    for (int column = 0; column < side_; column += block) {
      std::array<Real, block> sums{};
      const Real* row = &rows[column];
      for (int wave = 0; wave < waves_; ++wave, row += pitch_) {
#pragma GCC unroll 16
        for (int lane = 0; lane < block; ++lane) sums[lane] += weights[wave] * row[lane];
      }
      std::copy_n(sums.begin(), std::min(block, side_ - column), out + column);
    }
  }

  Real* row_of_field(int y, int z) { return &field_[(static_cast<std::size_t>(z) * side_ + y) * side_]; }

  /// Sums over x and y the waves that share one shape in z, and parks them in that plane.
  void sum_across(int z) {
    std::vector<Real> weights(waves_);
    std::vector<Real> rows(by_wave_.size());
    for (int y = 0; y < waves_; ++y) {
      for (int x = 0; x < waves_; ++x) weights[x] = height(x, y, z);
      combine(weights.data(), by_wave_, &rows[y * pitch_]);
    }
    for (int y = 0; y < side_; ++y) combine(&by_cell_[y * waves_], rows, row_of_field(y, z));
  }

  void sum_upwards(int y) {
    std::vector<Real> rows(by_wave_.size());
    for (int z = 0; z < waves_; ++z) std::copy_n(row_of_field(y, z), side_, &rows[z * pitch_]);
    for (int z = 0; z < side_; ++z) combine(&by_cell_[z * waves_], rows, row_of_field(y, z));
  }

  Universe universe_;
  int side_;
  int waves_;  // along an axis
  int pitch_;
  std::vector<Real>& field_;
  std::vector<Real> by_wave_;  // these two hold each wave's mean in each cell along an axis
  std::vector<Real> by_cell_;
  std::vector<double> heights_;
  double fundamental_ = 0;  // /Mpc
  double scale_ = 0;
};

template <class Real>
void plan_waves(const Universe& universe, int side, std::vector<Real>& field, Agenda& agenda) {
  const std::size_t plane = static_cast<std::size_t>(side) * side;
  agenda.in_turn(side, plane, [&field, plane, side](int z) {
    field.reserve(plane * side);
    field.resize(plane * (z + 1));
  });
  if (universe.fluctuations == 0) return;
  StandingWaves<Real>::plan(std::make_shared<StandingWaves<Real>>(universe, side, field), agenda);
}

}  // namespace

void plan_overdensity(const Universe& universe, int side, std::vector<double>& overdensity, Agenda& agenda) {
  plan_waves(universe, side, overdensity, agenda);
}

void plan_cosmic_gas(const Universe& universe, std::vector<float>& contrast, Agenda& agenda) {
  const int side = universe.cells;
  const std::size_t plane = static_cast<std::size_t>(side) * side;
  const auto sums = std::make_shared<std::vector<double>>(side);
  plan_waves(universe, side, contrast, agenda);
  agenda.share(side, 2 * plane, [&contrast, plane, sums](int z) {
    double sum = 0;
    for (float& value : std::span(contrast).subspan(z * plane, plane)) sum += value = std::exp(value);
    (*sums)[z] = sum;
  });
  agenda.share(side, plane, [&contrast, plane, sums](int z) {
    const double scale =
        static_cast<double>(contrast.size()) / std::accumulate(sums->begin(), sums->end(), 0.0);
    for (float& value : std::span(contrast).subspan(z * plane, plane))
      value = static_cast<float>(value * scale);
  });
}

}  // namespace ionfront
