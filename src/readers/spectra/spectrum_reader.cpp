#include "spectrum_reader.hpp"

#include <algorithm>

#include "clues.hpp"
#include "readers/formats/open_choice.hpp"
#include "readers/formats/words.hpp"
#include "scenario/key_names.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr std::string_view axis_key = "source.spectrum.axis";
constexpr std::string_view flux_key = "source.spectrum.flux";
constexpr std::string_view logarithms_key = "source.spectrum.logarithms";

/// Beside its control, a choice's own label is enough.
std::string briefly(std::string_view key, const std::string& word) {
  return key_name(key) == key ? setting_name(key, word) : value_name(key, word);
}

class UnitFinder {
 public:
  UnitFinder(const OpenedFile& file, const Record& values, SpectrumReading& reading, Notes& notes)
      : file_(file),
        values_(values),
        reading_(reading),
        numbers_(reading.selection),
        layout_(numbers_.layout),
        notes_(notes) {
    const auto [low, high] = std::minmax_element(numbers_.axis.begin(), numbers_.axis.end());
    const auto [least, most] = std::minmax_element(numbers_.fluxes.begin(), numbers_.fluxes.end());
    axis_range_ = {*low, *high};
    flux_range_ = {*least, *most};
    const std::string& heading = layout_.headings[numbers_.column.value_or(layout_.flux_columns[0])];
    flux_ = layout_.is_cloudy_continuum ? layout_.flux : flux_in(heading);
    const double own_base = logarithm_base(words_of(heading));
    if (!(flux_ && flux_->is_known()) && layout_.flux) {
      flux_ = layout_.flux;
      if (!heading.empty() && layout_.source != SpectrumLayout::Source::comments) flux_->base = 0;
    }
    flux_base_ = own_base > 0 || !flux_ ? own_base : flux_->base;
  }

  SpectrumUnits find() {
    SpectrumUnits units{find_axis()};
    reading_.axis = units.axis;
    reading_.flux_power = units.flux_power = find_flux_power(units.axis);
    find_logarithms(units);
    return units;
  }

  bool assumes_electronvolts() const { return assumes_electronvolts_; }

  /// With what else is open, and the known format that the numbers resemble.
  [[noreturn]] void refuse_axis(const std::string& reason) const {
    std::vector<std::string> open{"axis"};
    std::vector<std::string> hints;
    const auto hint = [&](const char* name, const char* axis, const char* flux) {
      hints.push_back(text(
          name, words({{"axis_setting", briefly(axis_key, axis)}, {"flux_setting", briefly(flux_key, flux)}})));
    };
    if (flux_range_.max < 0) {
      hint("file.hint.powr", "angstrom", "f_lambda");
    } else if (layout_.is_like_bpass) {
      hint("file.hint.bpass", "angstrom", "f_lambda");
    } else if (axis_range_.max > 1e14) {
      hint("file.hint.tlusty", "Hz", "f_nu");
    } else if (layout_.may_be_cloudy) {
      hint("file.hint.cloudy", "Ry", "f_nu");
    }
    if (numbers_.needs_column) open.emplace_back("column");
    if (numbers_.needs_column) hints.push_back(text("file.hint.column", words()));
    const bool knows_flux = is_set(flux_key) || (flux_ && flux_->is_known());
    if (!knows_flux) open.emplace_back("flux");
    throw OpenChoice(open, knows_flux ? "file.axis_open" : "file.axis_and_flux_open",
                     words({{"reason", reason}, {"hint", hints.empty() ? "" : " " + join(hints, " ")}}));
  }

  Fillings words(Fillings more = {}) const {
    more.insert(more.end(), {{"name", file_.label()},
                             {"axis", key_name(axis_key)},
                             {"flux", key_name(flux_key)},
                             {"logarithms", key_name(logarithms_key)},
                             {"column", key_name("source.spectrum.column")},
                             {"count", std::to_string(layout_.flux_columns.size())}});
    return more;
  }
  void note(const char* name, Fillings more = {}) { notes_.push_back(text(name, words(std::move(more)))); }

 private:
  bool is_set(std::string_view key) const { return !values_.is(key, "auto"); }
  void note_override(std::string_view key, const std::string& stated) {
    note("file.note.override",
         {{"setting", setting_name(key, values_[key].text)},
          {"stated", stated == "auto" ? text("file.another_unit") : value_name(key, stated)}});
  }

  SpectrumAxis find_axis() {
    using enum SpectrumLayout::Source;
    const std::optional<SpectrumAxis> stated = layout_.axis ? layout_.axis->unit : std::nullopt;
    if (is_set(axis_key)) {
      const SpectrumAxis given = axis_named(values_[axis_key].text);
      if (stated && layout_.source != cloudy_default && axis_word(*stated) != values_[axis_key].text)
        note_override(axis_key, axis_word(*stated));
      return given;
    }
    if (layout_.source == conflict)
      refuse_axis(text(layout_.is_cloudy_continuum ? "file.doubt.continuum" : "file.doubt.conflict"));
    if (stated) {
      if (layout_.source == cloudy_default) note("file.note.cloudy");
      if (layout_.source == comments)
        note("file.note.comments", {{"unit", value_name(axis_key, axis_word(*stated))}});
      return *stated;
    }
    const auto quantity = layout_.axis ? layout_.axis->quantity : AxisMeaning::Quantity::energy;
    const bool is_hertz = axis_range_.max > (layout_.axis && layout_.axis->base > 0 ? 14 : 1e14);
    if (quantity == AxisMeaning::Quantity::frequency && is_hertz) return axis_named("Hz");
    if (quantity != AxisMeaning::Quantity::energy) refuse_axis(text("file.doubt.no_unit"));
    if (flux_range_.max < 0 && flux_base_ == 0 && !is_set(logarithms_key))
      refuse_axis(text("file.doubt.negative"));
    if (layout_.may_be_cloudy && axis_range_.min < 3) refuse_axis(text("file.doubt.sed"));
    if (flux_ && flux_->power == -2 && !layout_.axis) refuse_axis(text("file.doubt.no_unit"));
    assumes_electronvolts_ = true;
    return {};
  }

  int find_flux_power(const SpectrumAxis& axis) {
    const FluxMeaning said = flux_.value_or(FluxMeaning{});
    const bool is_stated = said.power || said.counts_photons;
    const int power = said.power.value_or(flux_power_named(said.counts_photons  ? "photons"
                                                           : axis.is_wavelength ? "f_lambda"
                                                                                : "f_nu",
                                                           axis));
    if (is_set(flux_key)) {
      const int given = flux_power_named(values_[flux_key].text, axis);
      if (is_stated && power != given && !said.is_guess && !said.is_unusable &&
          layout_.source != SpectrumLayout::Source::cloudy_default)
        note_override(flux_key, flux_word(power, axis));
      if (assumes_electronvolts_) note("file.note.electronvolts");
      return given;
    }
    if (said.is_unusable) throw OpenChoice({"flux"}, "file.flux_open", words());
    if (assumes_electronvolts_) note(is_stated ? "file.note.electronvolts" : "file.note.no_units");
    if (is_stated ? said.is_guess : !assumes_electronvolts_)
      note("file.note.flux", {{"kind", text(std::string(flux_key) + "." + flux_word(power, axis))}});
    return power;
  }

  /// Whether the axis reaches from below 50 eV to above 13.6 eV, as any ionising spectrum's does.
  bool spans_threshold(const SpectrumAxis& axis, bool as_logarithms) const {
    const auto energy = [&](double value) {
      return axis.electronvolts(as_logarithms ? std::pow(10.0, value) : value);
    };
    const double one = energy(axis_range_.min);
    const double other = energy(axis_range_.max);
    return std::min(one, other) < 50 && std::max(one, other) > 13.6 && std::max(one, other) < 1e12;
  }

  void find_logarithms(SpectrumUnits& units) {
    units.axis_base = layout_.axis ? layout_.axis->base : 0;
    units.flux_base = flux_base_;
    if (is_set(logarithms_key)) {
      const std::string stated = logarithms_word(units);
      if (stated != "none" && stated != values_[logarithms_key].text) note_override(logarithms_key, stated);
      const SpectrumUnits given = given_units(values_);
      // A heading's "ln" keeps its base.
      units.axis_base = given.axis_base > 0 && units.axis_base > 0 ? units.axis_base : given.axis_base;
      units.flux_base = given.flux_base > 0 && units.flux_base > 0 ? units.flux_base : given.flux_base;
      return;
    }
    const auto refuse = [&](const char* reason) {
      throw OpenChoice({"logarithms"}, "file.logarithms_open", words({{"reason", text(reason)}}));
    };
    const bool only_as_logarithms = spans_threshold(units.axis, true) && !spans_threshold(units.axis, false);
    const bool axis_is_logarithmic =
        axis_range_.min < 0 || (only_as_logarithms && (units.axis.is_wavelength || units.axis.size < 1e-3));
    if (units.flux_base == 0 && flux_range_.max <= 0 && flux_range_.min < 0) {
      units.flux_base = 10;
      if (units.axis_base == 0 && (axis_range_.min < 0 || only_as_logarithms)) units.axis_base = 10;
      return note(units.axis_base > 0 ? "file.note.both_logarithms" : "file.note.flux_logarithms");
    }
    const bool is_x_rays = units.axis.is_wavelength && layout_.axis && axis_range_.min >= 0;
    if (units.axis_base == 0 && axis_is_logarithmic && !is_x_rays) refuse("file.doubt.axis_logarithms");
    if (units.flux_base > 0) return;
    if (-flux_range_.min > 0.1 * flux_range_.max && std::isfinite(flux_range_.min))
      refuse("file.doubt.some_negative");
    if (!(flux_ && flux_->is_known()) && crowd_like_logarithms(numbers_.axis, numbers_.fluxes)) {
      if (assumes_electronvolts_) refuse_axis(text("file.doubt.crowded"));
      refuse("file.doubt.crowded");
    }
  }

  const OpenedFile& file_;
  const Record& values_;
  SpectrumReading& reading_;
  const SpectrumSelection& numbers_;
  const SpectrumLayout& layout_;
  Notes& notes_;
  Range axis_range_;
  Range flux_range_;
  std::optional<FluxMeaning> flux_;
  double flux_base_ = 0;
  bool assumes_electronvolts_ = false;
};

/// Without a row at zero on the axis, and with the noise of an observation held at zero.
Rows usable_rows(const SpectrumSelection& numbers, const SpectrumUnits& units, UnitFinder& finder) {
  Rows rows{2, {}};
  std::size_t negatives = 0;
  for (std::size_t i = 0; i < numbers.axis.size(); ++i) {
    if (units.axis_base == 0 && numbers.axis[i] == 0) continue;
    const bool is_negative = units.flux_base == 0 && numbers.fluxes[i] < 0;
    negatives += is_negative ? 1 : 0;
    rows.numbers.insert(rows.numbers.end(), {numbers.axis[i], is_negative ? 0 : numbers.fluxes[i]});
  }
  if (negatives > 0) finder.note("file.note.negative", {{"rows", std::to_string(negatives)}});
  return rows;
}

/// An observed spectrum stops near the Lyman limit, which would pass for a very cool star.
void note_if_cut_short(const Rows& rows, UnitFinder& finder) {
  const double lowest = rows.numbers.front();
  const double highest = rows.numbers[rows.numbers.size() - 2];
  double brightest = 0;
  for (std::size_t i = 0; i < rows.numbers.size(); i += 2) {
    if (rows.numbers[i] * electron_volt >= hydrogen_threshold)
      brightest = std::max(brightest, rows.numbers[i + 1]);
  }
  if (lowest < 20 && (highest > 24 || rows.numbers.back() < 0.1 * brightest)) return;
  const auto energy = [](double electronvolts) {
    return readable(electronvolts * electron_volt, Dimension::energy);
  };
  finder.note("file.note.range", {{"first", energy(lowest)}, {"last", energy(highest)}});
}

}  // namespace

void SpectrumReading::read(OpenedFile& file, const Record& values, Notes& notes) {
  selection.select(file.table(notes), values, notes);
  UnitFinder finder(file, values, *this, notes);
  const SpectrumUnits found = units.emplace(finder.find());
  const Rows rows = usable_rows(selection, found, finder);
  if (rows.count() < 2) throw InputError("error.spectrum_shape", {{"key", file.label()}});
  Rows converted = in_electronvolts(rows, found, file.label());
  if (const std::string doubt = finder.assumes_electronvolts() ? doubt_about_electronvolts(converted) : "";
      !doubt.empty()) {
    axis.reset();
    flux_power.reset();
    finder.refuse_axis(doubt);
  }
  if (selection.needs_column) throw OpenChoice({"column"}, "file.column_open", finder.words());
  whole = std::move(converted);

  // A short table stays as it was written. Rows that do nothing would only crowd a link.
  table = whole.count() > 300 ? shortened(whole) : whole;
  if (table.numbers != rows.numbers) {
    for (double& number : table.numbers) number = round_to_digits(number, 9);
  }
  const double mean = mean_photon_energy(tabulated_spectrum(table, file.label()));
  // Models write a tiny number where they mean none.
  if (ionising_share(whole) < 1e-30) throw InputError("error.spectrum_dark", {{"key", file.label()}});
  note_if_cut_short(whole, finder);
  const bool unit_is_the_files = selection.layout.axis && selection.layout.axis->unit == found.axis;
  if (mean > 100 * electron_volt && !unit_is_the_files)
    finder.note("file.note.hard", {{"energy", readable(mean, Dimension::energy)}});
}

std::string axis_word(const SpectrumAxis& axis) {
  for (const char* word : {"eV", "keV", "Ry", "Hz", "angstrom", "nm", "um"}) {
    const SpectrumAxis named = axis_named(word);
    if (named.is_wavelength == axis.is_wavelength && std::abs(axis.size / named.size - 1) < 1e-9) return word;
  }
  return "auto";
}

std::string flux_word(int power, const SpectrumAxis& axis) {
  for (const char* word : {"f_nu", "f_lambda", "nu_f_nu", "photons"}) {
    if (flux_power_named(word, axis) == power) return word;
  }
  return "auto";
}

std::string logarithms_word(const SpectrumUnits& units) {
  if (units.axis_base > 0) return units.flux_base > 0 ? "both" : "axis";
  return units.flux_base > 0 ? "flux" : "none";
}

}  // namespace ionfront
