#include "feature_spec.hpp"

#include <algorithm>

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

Stroke stroke_of(const Record& values, const Rows& rows) {
  Stroke stroke{{}, values.number("size"), values.number("contrast"), edge_of(values)};
  for (std::size_t i = 0; i < rows.count(); ++i) {
    const double* row = &rows.numbers[i * static_cast<std::size_t>(rows.columns)];
    stroke.points.push_back(values.number("unit") * Vector3{row[0], row[1], rows.columns == 3 ? row[2] : 0});
  }
  return stroke;
}

}  // namespace

FeatureSpec::FeatureSpec(std::string_view type_name, const std::string& prefix)
    : type(find_type(type_name, prefix)), values(type->table, prefix), rows(std::make_shared<const Rows>()) {}

void FeatureSpec::set_rows(Rows given, std::string_view label) {
  const bool stroke = type->name == "stroke";
  if (given.count() == 0 || (stroke && given.columns != 2 && given.columns != 3)) {
    throw InputError(stroke ? "error.points" : "error.values", {{"key", std::string(label)}});
  }
  if (stroke) limits::stroke_points.check(static_cast<double>(given.count()), label);
  limits::map_values.check(static_cast<double>(given.numbers.size()), label);

  const Parameter number{.range = stroke ? Range{-1e30, 1e30} : Range{0, greatest_contrast}};
  const auto bad = std::find_if(given.numbers.begin(), given.numbers.end(), [&](double value) {
    return value < number.range.min || value > number.range.max;
  });
  if (bad != given.numbers.end()) {
    const auto index = bad - given.numbers.begin();
    const std::string place = text("place.cell", {{"name", std::string(label)},
                                                  {"row", std::to_string(index / given.columns + 1)},
                                                  {"column", std::to_string(index % given.columns + 1)}});
    throw InputError("error.range",
                     {{"key", place}, {"value", exact_number(*bad)}, {"allowed", number.allowed()}});
  }
  rows = std::make_shared<const Rows>(std::move(given));
}

Feature FeatureSpec::resolve() const {
  const auto number = [&](std::string_view key) { return values.number(key); };
  if (type->name == "cloud") {
    return Cloud{number("distance") * direction_of(number("azimuth"), number("latitude")), number("size"),
                 number("contrast"), edge_of(values)};
  }
  if (type->name == "sector") {
    const double outer = values["outer"].is_number() ? number("outer") : Sector{}.outer;
    return Sector{number("inner"),    outer,          number("azimuth"), number("width"),
                  number("contrast"), edge_of(values)};
  }
  if (type->name == "power_law") return PowerLaw{number("core"), number("index")};
  if (type->name == "turbulence") {
    return Turbulence{static_cast<std::uint32_t>(number("seed")), number("strength"), number("scale")};
  }
  if (type->name == "stroke") return stroke_of(values, *rows);
  return Map{rows->columns, {rows->numbers.begin(), rows->numbers.end()}, number("extent")};
}

}  // namespace ionfront
