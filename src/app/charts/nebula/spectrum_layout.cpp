#include "spectrum_layout.hpp"

#include <numeric>

#include "line_names.hpp"

namespace ionfront {
namespace {

/// Its share of the strongest line. The usual lines have 2 more, and then the thermometer's line 1.
double claim_of(const SeenSpectrum& spectrum, std::size_t index, bool faint_too) {
  const auto& [line, seen, before_dust] = spectrum.lines[index];
  const double share = seen / spectrum.strongest;
  if (is_thermometer_line(line)) return share + (faint_too ? 1 : 0);
  const bool is_red_doublet = (line.ion == "N II" || line.ion == "S II") && line.wavelength > 6500;
  const bool is_usual = line.ion == "O II" || line.ion == "O III" || is_red_doublet;
  return share + (line.ion == "H I" || (is_usual && share >= 0.01) ? 2 : 0);
}

/// Every name that there might be, in the order in which they have a claim to room.
std::vector<LineLabel> wanted_labels(const SeenSpectrum& spectrum, bool faint_too) {
  constexpr double doublet_span = 100;  // Å
  const std::vector<SeenLine>& lines = spectrum.lines;
  const auto claim = [&](std::size_t line) { return claim_of(spectrum, line, faint_too); };
  std::vector<std::size_t> order(lines.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return claim(a) > claim(b); });

  std::vector<LineLabel> labels;
  for (const std::size_t i : order) {
    const SpectralLine& line = lines[i].line;
    const std::string name = is_thermometer_line(line) ? line_title(line) : line_name(line);
    const auto twin = std::find_if(labels.begin(), labels.end(), [&](const LineLabel& label) {
      return label.name == name &&
             std::abs(lines[label.lines[0]].line.wavelength - line.wavelength) < doublet_span;
    });
    if (twin == labels.end()) {
      if (faint_too || claim(i) >= 0.01) labels.push_back({name, {i}, {}, !line.ion.starts_with('H')});
    } else if (lines[i].seen > 0.1 * lines[twin->lines[0]].seen) {
      twin->lines.push_back(i);
    }
  }
  return labels;
}

}  // namespace

std::vector<Slot> spread_apart(std::vector<Slot> slots, Range room) {
  // Slots that would overlap are packed into a run, which lies where its members want it on average.
  struct Packed {
    double wanted_starts;  // summed over its members
    std::size_t count;
    double width;
  };
  const auto start_of = [&](const Packed& run) {
    return std::max(std::min(run.wanted_starts / static_cast<double>(run.count), room.max - run.width),
                    room.min);
  };
  std::vector<Packed> runs;
  for (const Slot& slot : slots) {
    Packed run{slot.centre - slot.width / 2, 1, slot.width};
    for (; !runs.empty() && start_of(runs.back()) + runs.back().width > start_of(run); runs.pop_back()) {
      const Packed& before = runs.back();
      run = {before.wanted_starts + run.wanted_starts - static_cast<double>(run.count) * before.width,
             before.count + run.count, before.width + run.width};
    }
    runs.push_back(run);
  }
  auto slot = slots.begin();
  for (const Packed& run : runs) {
    double start = start_of(run);
    for (std::size_t i = 0; i < run.count; ++i, ++slot) {
      slot->centre = start + slot->width / 2;
      start += slot->width;
    }
  }
  return slots;
}

std::vector<LineLabel> label_lines(const SeenSpectrum& spectrum, const std::vector<Slot>& places,
                                   const NameRoom& room, bool faint_too) {
  const auto place_of = [&](const LineLabel& label) { return places[label.lines[0]].centre; };
  std::array<std::vector<LineLabel>, 2> rows;
  for (const LineLabel& label : wanted_labels(spectrum, faint_too)) {
    std::vector<LineLabel> row = rows[label.of_metal ? 1 : 0];
    row.insert(std::find_if(row.begin(), row.end(),
                            [&](const LineLabel& other) { return place_of(other) > place_of(label); }),
               label);
    std::vector<Slot> slots;
    slots.reserve(row.size());
    for (const LineLabel& each : row) slots.push_back({place_of(each), room.width_of(each.name)});
    slots = spread_apart(std::move(slots), room.across);
    // A faint line's name is not worth pushing the others far from theirs.
    const bool is_minor = claim_of(spectrum, label.lines[0], faint_too) < 0.02;
    const double farthest = is_minor ? room.farthest / 2 : room.farthest;
    bool fits = slots.back().centre + slots.back().width / 2 <= room.across.max + 1e-6;
    for (std::size_t i = 0; i < row.size(); ++i) {
      row[i].slot = slots[i];
      fits = fits && std::abs(slots[i].centre - place_of(row[i])) <= farthest;
    }
    if (fits) rows[label.of_metal ? 1 : 0] = std::move(row);
  }
  rows[0].insert(rows[0].end(), rows[1].begin(), rows[1].end());
  return rows[0];
}

}  // namespace ionfront
