#include "text_table.hpp"

#include "engine/measure.hpp"
#include "engine/theory.hpp"
#include "scenario/first_cell.hpp"
#include "scenario/ledger_entries.hpp"
#include "scenario/scenario.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

std::size_t letters(const std::string& cell) {
  return static_cast<std::size_t>(
      std::count_if(cell.begin(), cell.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string aligned(const TextTable& rows) {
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

}  // namespace

std::vector<std::string> table_header(const Grid& grid, int ray) {
  std::vector<std::string> header{
      text("cli.time"), text("cli.mean"), text("cli.min"), text("cli.max"),
      text("cli.ray", {{"azimuth", readable(grid.azimuth(ray), Dimension::angle)}})};
  for (const LedgerEntry& entry : ledger_entries()) header.push_back(text("ledger." + std::string(entry.name)));
  return header;
}

std::vector<std::string> table_row(const Solution& solution, int ray) {
  std::vector<std::string> row{readable(solution.time, Dimension::time, 4)};
  const auto front = front_spread(solution);
  const auto inside = first_cell_fronts(solution);
  for (const auto member : {&Spread::mean, &Spread::min, &Spread::max}) {
    const bool is_inside = inside && (member == &Spread::min || inside->rays == solution.grid().rays());
    row.push_back(radius_cell(front ? std::optional(*front.*member) : std::nullopt,
                              is_inside ? std::optional(inside->radius) : std::nullopt));
  }
  row.push_back(radius_cell(front_radius(solution, ray), first_cell_around_front(solution, ray)));
  const Ledger& ledger = solution.state.ledger;
  for (const LedgerEntry& entry : ledger_entries()) {
    const double share = share_of_use(ledger, entry);
    row.push_back(plain_number(std::round(1e4 * share) / 100, 4) + "%");
  }
  return row;
}

std::string table_text(const Settings& settings, const TextTable& rows) {
  return introduction(settings) + "\n\n" + aligned(rows);
}

}  // namespace ionfront
