#include "line_request.hpp"

#include <algorithm>

#include "text/strings.hpp"

namespace ionfront {
namespace {

bool gives_lines(const Settings& settings) {
  return geometry_of(settings) == Geometry::polar && !settings.medium.enabled;
}

bool has_element_of(const Settings& settings, std::string_view ion) {
  const auto place =
      static_cast<std::size_t>(std::find(metal_ions.begin(), metal_ions.end(), ion) - metal_ions.begin());
  if (place == metal_ions.size()) return ion == "H I" || settings.helium > 0;
  const auto metal = std::upper_bound(first_ion.begin(), first_ion.end(), place) - first_ion.begin() - 1;
  return settings.abundances.of(static_cast<Metal>(metal)) > 0;
}

}  // namespace

std::vector<NamedLine> LineRequest::to_list() const {
  if (!all) return named.empty() ? chief_lines() : named;
  std::vector<NamedLine> lines;
  while (lines.size() < spectral_lines().size()) lines.push_back({{lines.size()}});
  std::copy_if(named.begin(), named.end(), std::back_inserter(lines),
               [](const NamedLine& line) { return line.places.size() > 1; });
  return lines;
}

std::vector<NamedLine> LineRequest::to_map(const Settings& settings) const {
  return named.empty() && settings.abundances.any() ? parse_lines("Halpha, O III 5007, S II 6716+6731", "")
                                                    : named;
}

void LineRequest::check(const Settings& settings) const {
  if (reports(settings) && !gives_lines(settings))
    throw InputError("error.no_lines", {{"key", all ? "--all-lines" : "--line"}});
}

Notes LineRequest::doubts(const Settings& settings) const {
  Notes notes;
  for (const NamedLine& line : named) {
    const std::string_view ion = line.first().ion;
    if (!has_element_of(settings, ion))
      notes.push_back(
          text("warning.no_element",
               {{"line", line.label()}, {"key", ion.starts_with("He") ? "medium.helium" : "medium.metals"}}));
  }
  return notes;
}

LineRequest requested_lines(const std::vector<std::string>& names, bool all) {
  return {names.empty() ? std::vector<NamedLine>{} : parse_lines(join(names, ","), "--line"), all};
}

std::unique_ptr<const Nebula> nebula_in(AnySolution solution, bool wanted) {
  const auto* const* polar = std::get_if<const Solution*>(&solution);
  if (!wanted || polar == nullptr || !gives_lines(*(*polar)->settings)) return nullptr;
  return std::make_unique<const Nebula>(nebula_of(**polar));
}

}  // namespace ionfront
