#include "feature_spec.hpp"

#include <algorithm>

#include "key_names.hpp"
#include "limits.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

const FeatureType* find_type(std::string_view name, const std::string& prefix) {
  std::vector<std::string> names;
  for (const FeatureType& type : feature_types()) {
    if (type.name == lower_case(trim(name))) return &type;
    names.emplace_back(type.name);
  }
  throw InputError("error.value", {{"key", prefix + "type"},
                                   {"value", quote(name)},
                                   {"allowed", text("allowed.choice", {{"words", join(names, ", ")}})}});
}

Edge edge_of(const Record& values) {
  return values.is("edge", "sharp")    ? Edge::sharp
         : values.is("edge", "smooth") ? Edge::smooth
                                       : Edge::exponential;
}

double outer_of(const Record& values) {
  return values["outer"].is_number() ? values.number("outer") : Sector{}.outer;
}

Stroke stroke_of(const Record& values, const Rows& rows) {
  Stroke stroke{{}, values.number("size"), values.number("contrast"), edge_of(values)};
  for (std::size_t i = 0; i < rows.count(); ++i) {
    const double* row = &rows.numbers[i * static_cast<std::size_t>(rows.columns)];
    stroke.points.push_back(values.number("unit") * Vector3{row[0], row[1], rows.columns == 3 ? row[2] : 0});
  }
  return stroke;
}

[[noreturn]] void refuse_cell(const Rows& rows, std::size_t index, std::string_view label, Range range) {
  const auto columns = static_cast<std::size_t>(rows.columns);
  const std::string place = text("place.cell", {{"name", std::string(label)},
                                                {"row", std::to_string(index / columns + 1)},
                                                {"column", std::to_string(index % columns + 1)}});
  throw InputError("error.range", {{"key", place},
                                   {"value", exact_number(rows.numbers[index])},
                                   {"allowed", Parameter{.range = range}.allowed()}});
}

std::vector<double> contrasts_of(const FeatureSpec& spec, double density, const std::string& key) {
  std::vector<double> contrasts = spec.amounts();
  const double unit = spec.holds_densities() ? density : 1;
  const auto [least, most] = std::minmax_element(contrasts.begin(), contrasts.end());
  if (*least < 0 || (*most > greatest_contrast && !spec.holds_densities())) {
    const auto index = static_cast<std::size_t>((*least < 0 ? least : most) - contrasts.begin());
    refuse_cell(*spec.rows, spec.type->name == "map" ? index : 2 * index + 1,
                key + "." + std::string(spec.type->data_key),
                {0, spec.holds_densities() ? 1e30 : greatest_contrast});
  }
  if (*most > greatest_contrast * unit) {
    throw InputError("error.too_dense",
                     {{"name", text("feature." + std::string(spec.type->name))},
                      {"most", plain(*most, Dimension::density, 3)},
                      {"key", key_name("medium.density")},
                      {"value", plain(density, Dimension::density, 3)},
                      {"least", plain(1.1 * *most / greatest_contrast, Dimension::density, 2)}});
  }
  for (double& contrast : contrasts) contrast /= unit;
  return contrasts;
}

PowerLaw profile_of(const Rows& rows, double unit, const std::vector<double>& contrasts) {
  PowerLaw law;
  for (std::size_t i = 0; i < contrasts.size(); ++i)
    law.table.push_back({unit * rows.numbers[2 * i], contrasts[i]});
  // The order of a step's two rows says which side each belongs to.
  if (law.table.front().radius > law.table.back().radius) std::reverse(law.table.begin(), law.table.end());
  std::stable_sort(law.table.begin(), law.table.end(),
                   [](const auto& a, const auto& b) { return a.radius < b.radius; });
  return law;
}

}  // namespace

FeatureSpec::FeatureSpec(std::string_view type_name, const std::string& prefix)
    : type(find_type(type_name, prefix)), values(type->table, prefix), rows(std::make_shared<const Rows>()) {}

void FeatureSpec::set_rows(Rows given, std::string_view label) {
  const bool is_map = type->name == "map";
  const bool is_stroke = type->name == "stroke";
  const bool has_shape =
      is_map || (given.planes == 1 && (given.columns == 2 || (is_stroke && given.columns == 3)));
  if (given.count() == 0 || !has_shape)
    throw InputError("error." + std::string(type->data_key), {{"key", std::string(label)}});
  (is_map      ? limits::map_values
   : is_stroke ? limits::stroke_points
               : limits::profile_rows)
      .check(static_cast<double>(is_map ? given.numbers.size() : given.count()), label);
  for (std::size_t i = 0; i < given.numbers.size(); ++i) {
    const Range range{type->name == "profile" && i % 2 == 0 ? 0 : -1e30, 1e30};
    if (!(given.numbers[i] >= range.min && given.numbers[i] <= range.max)) refuse_cell(given, i, label, range);
  }
  rows = std::make_shared<const Rows>(std::move(given));
  file = nullptr;
}

std::vector<double> FeatureSpec::amounts() const {
  const std::size_t stride = type->name == "profile" ? 2 : 1;
  const bool holds_logarithms = values.is("quantity", "log_density");
  std::vector<double> found;
  for (std::size_t i = stride - 1; i < rows->numbers.size(); i += stride)
    found.push_back(holds_logarithms ? std::pow(10.0, std::min(rows->numbers[i], 300.0)) : rows->numbers[i]);
  return found;
}

Feature FeatureSpec::resolve(double density, const std::string& key) const {
  if (file) throw std::logic_error("a feature's file was not read");
  const auto number = [&](std::string_view name) { return values.number(name); };
  if (type->name == "cloud") {
    return Cloud{number("distance") * direction_of(number("azimuth"), number("latitude")), number("size"),
                 number("contrast"), edge_of(values)};
  }
  if (type->name == "sector") {
    return Sector{number("inner"), outer_of(values),   number("azimuth"),
                  number("width"), number("contrast"), edge_of(values)};
  }
  if (type->name == "power_law") return PowerLaw{number("core"), number("index")};
  if (type->name == "turbulence") {
    return Turbulence{static_cast<std::uint32_t>(number("seed")), number("strength"), number("scale")};
  }
  if (type->name == "filaments") {
    return Turbulence{static_cast<std::uint32_t>(number("seed")), 0, number("scale"),
                      Filaments{number("contrast"), number("thickness"), number("inner"), number("fade_in"),
                                outer_of(values), number("fade_out")}};
  }
  if (type->name == "cavity")
    return PowerLaw{.cavity = Cavity{number("size"), number("contrast"), number("steepness")}};
  if (type->name == "stroke") return stroke_of(values, *rows);
  const std::vector<double> contrasts = contrasts_of(*this, density, key);
  if (type->name == "profile") return profile_of(*rows, number("unit"), contrasts);
  return Map{rows->columns, {contrasts.begin(), contrasts.end()}, number("extent"), rows->planes};
}

}  // namespace ionfront
