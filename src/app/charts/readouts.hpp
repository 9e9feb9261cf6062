// A run in numbers and in words.
#pragma once

#include "app/experiment/experiment.hpp"

namespace ionfront {

struct Readout {
  std::string label;
  std::string value;
  std::string aside;  // the value in light-years
  std::string help;
};

std::vector<Readout> readouts(const Experiment& experiment);

/// The values in the cell at `point` of the plane, or the light from that point of the telescope's picture.
/// Empty outside the grid.
std::vector<Readout> cell_readouts(const Experiment& experiment, Point point);

/// A quantity against the distance along the probe's ray. Empty if the picture's run lacks it.
std::vector<Point> along_probe(const Experiment& experiment, const Picture& picture, const Quantity& shown);

/// "50%", or "He II".
std::string contour_label(const ContourLevel& level);

/// "2.30 of 2.70 Myr".
std::string clock_text(const Experiment& experiment);

/// The time and the main settings, for a picture that leaves the page.
std::string settings_text(const Experiment& experiment);

/// What the picture shows, for someone who cannot see it.
std::string describe_run(const Experiment& experiment);

/// `name` is its key in the catalogue, after "readout.".
Readout readout(const std::string& name, std::string value, std::string aside = "");

// What those above come to for other scenes. They are in nebula/, square/, stars/ and universe/.

void add_nebula_readouts(const Experiment& experiment, std::vector<Readout>& rows);
void add_ion_readouts(const Experiment& experiment, const Solution& solution, int ray, double radius,
                      std::vector<Readout>& rows);
std::vector<Readout> sky_readouts(const Experiment& experiment, const Picture& picture, Point place);

/// The spectrum and the BPT diagram in words, where they are shown.
std::string describe_spectrum(const Experiment& experiment);
std::string describe_bpt(const Experiment& experiment);

/// It says so if the picture is only a preview.
std::string temperature_text(const Picture& picture, double temperature);

std::vector<Readout> square_cell_readouts(const Picture& picture, Point point);
double square_cell_value(const Picture& picture, Point point, const Quantity& shown);

std::vector<Readout> stars_readouts(const Experiment& experiment);
std::string stars_settings_text(const Experiment& experiment);
std::string describe_stars(const Picture& picture);

/// "24.1 kpc²".
std::string area_text(double area);

std::vector<Readout> universe_readouts(const Experiment& experiment);
std::string universe_clock_text(const Experiment& experiment);
std::string universe_settings_text(const Experiment& experiment);
std::string describe_universe(const Experiment& experiment, const Picture& picture);

}  // namespace ionfront
