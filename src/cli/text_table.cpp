#include "text_table.hpp"

#include "engine/measure.hpp"
#include "engine/theory.hpp"
#include "scenario/first_cell.hpp"
#include "scenario/ledger_entries.hpp"
#include "scenario/scenario.hpp"
#include "scenario/square/slice.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

using Cells = std::vector<std::string>;

std::size_t letters(const std::string& cell) {
  return static_cast<std::size_t>(
      std::count_if(cell.begin(), cell.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string aligned(const std::vector<Cells>& rows) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], letters(row[i]));
  }
  std::string out;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      out.append(widths[i] - letters(row[i]) + (i > 0 ? 2 : 0), ' ').append(row[i]);
    out += '\n';
  }
  return out;
}

std::string introduction(const Settings& settings) {
  const Grid& grid = settings.grid;
  if (const Universe& universe = settings.universe; universe.enabled) {
    return text("cli.introduction.universe", {{"galaxies", std::to_string(universe.galaxies)},
                                              {"size", readable(universe.size, Dimension::length)},
                                              {"side", std::to_string(universe.cells)},
                                              {"escape", plain_number(universe.escape_fraction, 6)}});
  }
  if (!settings.stars.empty()) {
    return text("cli.introduction.stars", {{"stars", std::to_string(settings.stars.size())},
                                           {"density", readable(settings.density, Dimension::density)},
                                           {"side", std::to_string(2 * grid.radial)},
                                           {"radius", readable(grid.radius, Dimension::length)}});
  }
  return text("cli.introduction",
              {{"rate", readable(settings.photon_rate, Dimension::rate)},
               {"density", readable(settings.density, density_dimension(settings))},
               {"stromgren", readable(stromgren_radius(settings), Dimension::length, 5)},
               {"recombination", readable(recombination_time(settings), Dimension::time)},
               {"cells", std::to_string(grid.radial) + " × " + std::to_string(grid.azimuthal) + " × " +
                             std::to_string(grid.polar)},
               {"radius", readable(grid.radius, Dimension::length)}});
}

/// `under` is the first cell's radius, where that is all that is known.
std::string radius_cell(std::optional<double> radius, std::optional<double> under) {
  if (under) return radius_under(*under);
  return radius ? readable(*radius, Dimension::length, 5, true) : text("readout.none");
}

std::string percentage(double share) { return plain_number(std::round(1e4 * share) / 100, 4) + "%"; }

Cells with_ledger(Cells row, const Ledger& ledger, bool with_dust = false) {
  for (const LedgerEntry& entry : ledger_entries(with_dust))
    row.push_back(percentage(share_of_use(ledger, entry)));
  return row;
}

Cells table_header(const Settings& settings, double azimuth) {
  Cells header{text("cli.time")};
  if (settings.universe.enabled) {
    header.insert(header.end(), {text("cli.redshift"), text("cli.age"), text("cli.volume"), text("cli.mass")});
  } else {
    const Grid& grid = settings.grid;
    const double ray =
        settings.stars.empty() ? grid.azimuth(grid.nearest_ray(azimuth)) : azimuth_in_degrees(azimuth) * degree;
    header.insert(header.end(), {text("cli.mean"), text("cli.min"), text("cli.max"),
                                 text("cli.ray", {{"azimuth", readable(ray, Dimension::angle)}})});
  }
  if (!settings.stars.empty()) header.insert(header.end(), {text("cli.shining"), text("cli.bubbles")});
  for (const LedgerEntry& entry : ledger_entries(settings.dust > 0))
    header.push_back(text("ledger." + std::string(entry.name)));
  return header;
}

Cells table_row(const Solution& solution, double azimuth) {
  const int ray = solution.grid().nearest_ray(azimuth);
  Cells row{readable(solution.time, Dimension::time, 4)};
  const auto front = front_spread(solution);
  const auto inside = first_cell_fronts(solution);
  for (const auto member : {&Spread::mean, &Spread::min, &Spread::max}) {
    const bool is_inside = inside && (member == &Spread::min || inside->rays == solution.grid().rays());
    row.push_back(radius_cell(front ? std::optional(*front.*member) : std::nullopt,
                              is_inside ? std::optional(inside->radius) : std::nullopt));
  }
  row.push_back(radius_cell(front_radius(solution, ray), first_cell_around_front(solution, ray)));
  return with_ledger(row, solution.state.ledger, solution.settings->dust > 0);
}

Cells table_row(const SquareSolution& solution, double azimuth) {
  Cells row{readable(solution.time, Dimension::time, 4)};
  const Settings& settings = *solution.settings;
  if (settings.universe.enabled) {
    const MeanIonised ionised = mean_ionised_fraction(solution);
    row.insert(row.end(), {plain_number(std::round(1e3 * solution.redshift) / 1e3, 5),
                           readable(age_of_universe(solution.redshift), Dimension::time, 4),
                           percentage(ionised.volume), percentage(ionised.mass)});
    return with_ledger(row, solution.ledger);
  }
  const auto front = outer_front(solution);
  for (const auto member : {&Spread::mean, &Spread::min, &Spread::max})
    row.push_back(radius_cell(front ? std::optional(*front.*member) : std::nullopt, std::nullopt));
  row.push_back(radius_cell(front_distance(solution, {0, 0, azimuth}, Crossing::outermost), std::nullopt));
  row.push_back(
      std::to_string(std::count_if(settings.stars.begin(), settings.stars.end(),
                                   [&](const PlacedStar& star) { return star.shines_at(solution.time); })));
  row.push_back(std::to_string(bubbles_of(solution).count));
  return with_ledger(row, solution.ledger);
}

Cells light_column(const Nebula& nebula, double time, const std::vector<NamedLine>& lines) {
  const NebulaLight& light = nebula.light;
  Cells column{
      readable(time, Dimension::time, 4), plain_number(light.h_beta(), 4),
      light.h_beta() > 0 ? readable(nebula.mean_temperature, Dimension::temperature, 4) : text("readout.none")};
  for (const NamedLine& line : lines)
    column.push_back(plain_number(ratio_to_h_beta(light, line.power_in(light)), 3));
  return column;
}

/// A letter is twice as tall as it is wide, and stands for the mean of the cells under it.
std::string sketch(const Slice& slice) {
  constexpr std::string_view shades = ".:+#";
  constexpr int columns = 64;
  constexpr int lines = columns / 2;
  const int side = slice.grid.side;
  const auto cells_under = [&](int letter, int letters_across) {
    const int first = letter * side / letters_across;
    return std::pair(first, std::max((letter + 1) * side / letters_across, first + 1));
  };
  std::string out = text("cli.sketch", {{"time", readable(slice.time, Dimension::time, 4)},
                                        {"width", readable(2 * slice.grid.half_width, Dimension::length)}}) +
                    "\n";
  for (int line = lines - 1; line >= 0; --line) {
    const auto [bottom, top] = cells_under(line, lines);
    for (int column = 0; column < columns; ++column) {
      const auto [left, right] = cells_under(column, columns);
      double sum = 0;
      for (int row = bottom; row < top; ++row) {
        for (int cell = left; cell < right; ++cell)
          sum += slice.quantities[0].values[slice.grid.index(cell, row)];
      }
      const double quarters = 4 * sum / ((top - bottom) * (right - left));
      out += std::isnan(sum) ? ' ' : shades[static_cast<std::size_t>(std::clamp(quarters, 0.0, 3.0))];
    }
    out += '\n';
  }
  return out;
}

}  // namespace

TextTable::TextTable(const Settings& settings, const Report& report, const LineRequest& lines)
    : settings_(settings), report_(report), rows_(report.times.size() + 1), sketches_(report.times.size()) {
  rows_[0] = table_header(settings, report.azimuth);
  if (!lines.reports(settings)) return;
  lines_ = lines.to_list();
  Cells names{text("cli.time"), text("cli.h_beta"), text("cli.mean_temperature")};
  for (const NamedLine& line : lines_) names.push_back(line.label());
  for (std::string& name : names) light_.emplace_back(report.times.size() + 1)[0] = std::move(name);
}

void TextTable::add(std::size_t place, AnySolution solution, const Nebula* nebula) {
  if (nebula != nullptr) {
    const Cells column = light_column(*nebula, report_.times[place], lines_);
    for (std::size_t row = 0; row < column.size(); ++row) light_[row][place + 1] = column[row];
  }
  std::visit(
      [&](const auto* each) {
        rows_[place + 1] = table_row(*each, report_.azimuth);
        if (report_.slice) sketches_[place] = "\n" + sketch(slice_of(*each));
      },
      solution);
}

std::string TextTable::finish(const std::optional<CosmicHistory>& history) const {
  std::string out = introduction(settings_);
  if (history && history->thomson_depth)
    out += "\n" + text("cli.thomson", {{"depth", plain_number(*history->thomson_depth, 3)}});
  out += "\n\n" + aligned(rows_);
  if (!light_.empty()) out += "\n" + text("cli.lines") + "\n\n" + aligned(light_);
  for (const std::string& each : sketches_) out += each;
  return out;
}

}  // namespace ionfront
