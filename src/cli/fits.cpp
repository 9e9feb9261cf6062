#include "fits.hpp"

#include <fitsio.h>

#include <array>
#include <cctype>
#include <utility>

#include "engine/measure.hpp"
#include "scenario/square/slice.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// CFITSIO's calls do nothing once `status_` is set, so one check after many is enough.
class FitsFile {
 public:
  FitsFile(const std::filesystem::path& path, std::string label) : label_(std::move(label)) {
    fits_create_diskfile(&file_, path.c_str(), &status_);
    check();
  }
  FitsFile(const FitsFile&) = delete;
  FitsFile& operator=(const FitsFile&) = delete;
  ~FitsFile() {
    if (file_ != nullptr) fits_close_file(file_, &status_);
  }

  void add_snapshot(std::size_t place, AnySolution solution, const FitsContents& contents) {
    version_ = static_cast<LONGLONG>(place) + 1;
    if (const auto* const* polar = std::get_if<const Solution*>(&solution)) {
      for (const OutputColumn& cube : output_columns(*(*polar)->settings)) {
        add_cube(**polar, cube.fits_name, cube.fits_unit, FLOAT_IMG,
                 [&](int ray, std::vector<double>& values) { ray_column(**polar, ray, cube.values, values); });
      }
      if (contents.slice) add_slice(slice_of(**polar));
      for_each_line_power(**polar, contents.lines, [&](const NamedLine& line, const LinePower& power) {
        add_line(**polar, line, power, contents.azimuth);
      });
    } else {
      const SquareSolution& square = *std::get<const SquareSolution*>(solution);
      for (const OutputColumn& column : output_columns(*square.settings)) add_planes(square, column);
    }
    check();
  }

  void add_history(const CosmicHistory& history) {
    std::array<std::string, 7> words{"TIME", "REDSHIFT", "VOLUME", "MASS", "1D", "s", ""};
    std::array names{words[0].data(), words[1].data(), words[2].data(), words[3].data()};
    std::array formats{words[4].data(), words[4].data(), words[4].data(), words[4].data()};
    std::array units{words[5].data(), words[6].data(), words[6].data(), words[6].data()};
    fits_create_tbl(file_, BINARY_TBL, 0, 4, names.data(), formats.data(), units.data(), "HISTORY", &status_);
    if (history.thomson_depth) number("THOMSON", *history.thomson_depth, "optical depth to the CMB");
    LONGLONG row = 0;
    for (const CosmicMoment& moment : history.moments) {
      ++row;
      int column = 0;
      for (double value : {moment.time, moment.redshift, moment.ionised.volume, moment.ionised.mass})
        fits_write_col(file_, TDOUBLE, ++column, row, 1, 1, &value, &status_);
    }
  }

  /// As a table of one cell, since a header card cannot hold arbitrary text.
  void finish(std::string scenario_json) {
    std::string name = "JSON";
    std::string format = std::to_string(scenario_json.size()) + "A";
    std::array<char*, 3> strings{name.data(), format.data(), scenario_json.data()};
    fits_create_tbl(file_, BINARY_TBL, 0, 1, &strings[0], &strings[1], nullptr, "SCENARIO", &status_);
    fits_write_col(file_, TBYTE, 1, 1, 1, static_cast<LONGLONG>(scenario_json.size()), strings[2], &status_);
    fits_close_file(std::exchange(file_, nullptr), &status_);
    check();
  }

 private:
  void begin_image(std::vector<long> shape, const std::string& name, const char* unit, double time,
                   const char* since, int precision = FLOAT_IMG) {
    fits_create_img(file_, precision, static_cast<int>(shape.size()), shape.data(), &status_);
    word("EXTNAME", name.c_str(), "");
    fits_write_key_lng(file_, "EXTVER", version_, "which snapshot", &status_);
    word("BUNIT", unit, "");
    number("TIME", time, since);
    word("CREATOR", "Ionfront " IONFRONT_VERSION, "");
  }

  void begin_square_image(const SquareGrid& grid, const std::string& name, const char* unit, double time) {
    std::vector<long> shape(grid.planes > 1 ? 3 : 2, grid.side);
    begin_image(shape, name, unit, time, "[s] since the run began");
    constexpr std::array types{"X", "Y", "Z"};
    for (std::size_t i = 0; i < shape.size(); ++i)
      axis(std::to_string(i + 1), types[i], "cm", grid.centre(0), grid.cell_width());
  }

  void add_planes(const SquareSolution& solution, const OutputColumn& column) {
    const SquareGrid& grid = solution.grid;
    begin_square_image(grid, column.fits_name, column.fits_unit, solution.time);
    if (solution.settings->universe.enabled) number("REDSHIFT", solution.redshift, "the axes are comoving");
    std::vector<double> values;
    for (int plane = 0; plane < grid.planes && status_ == 0; ++plane) {
      plane_values(solution, plane, column.values, values);
      fits_write_img(file_, TDOUBLE, static_cast<LONGLONG>(grid.index(0, 0, plane)) + 1,
                     static_cast<LONGLONG>(values.size()), values.data(), &status_);
    }
  }

  void add_slice(const Slice& slice) {
    for (auto [column, values] : slice.quantities) {  // a copy, since CFITSIO takes no const
      begin_square_image(slice.grid, std::string("SLICE_") + column.fits_name, column.fits_unit, slice.time);
      fits_write_img(file_, TDOUBLE, 1, static_cast<LONGLONG>(values.size()), values.data(), &status_);
    }
  }

  /// In double precision, since thin gas's power is too small for a float, and a pixel's too large.
  void add_line(const Solution& solution, const NamedLine& line, const LinePower& power, double azimuth) {
    std::string name = line.key();
    for (char& letter : name) letter = static_cast<char>(std::toupper(letter));
    const Grid& grid = solution.grid();
    double luminosity = 0;
    const auto describe = [&] {
      word("LINE", line.label().c_str(), "");
      number("WAVELEN", line.first().wavelength, "[Angstrom] in air from 2000 to 20000");
      number("LUMIN", luminosity, "[erg s-1] before dust dims it");
    };
    for (int ray = 0; ray < grid.rays(); ++ray) {
      for (int shell = 0; shell < grid.radial; ++shell)
        luminosity += power.at(shell, ray) * grid.cell_volume(shell);
    }
    add_cube(solution, name, "erg s-1 cm-3", DOUBLE_IMG, [&](int ray, std::vector<double>& values) {
      values.resize(static_cast<std::size_t>(grid.radial));
      for (int shell = 0; shell < grid.radial; ++shell)
        values[static_cast<std::size_t>(shell)] = power.at(shell, ray);
    });
    describe();

    SkyImage image = sky_image(solution, line, power, azimuth);
    begin_image({image.side, image.side}, "SKY_" + name, "erg s-1", solution.time, "[s] since the source lit",
                DOUBLE_IMG);
    const double first = (1 - image.side) * image.pixel_width / 2;
    axis("1", "X", "cm", first, image.pixel_width);
    axis("2", "Y", "cm", first, image.pixel_width);
    describe();
    number("AZIMUTH", azimuth / degree, "[deg] of the viewer, on the equator");
    fits_write_img(file_, TDOUBLE, 1, static_cast<LONGLONG>(image.power.size()), image.power.data(), &status_);
  }

  void add_cube(const Solution& solution, const std::string& name, const char* unit, int precision,
                const std::function<void(int, std::vector<double>&)>& read_ray) {
    const Grid& grid = solution.grid();
    begin_image({grid.radial, grid.azimuthal, grid.polar}, name, unit, solution.time,
                "[s] since the source lit", precision);
    axis("1", "RADIUS", "cm", grid.centre(0), grid.cell_width());
    axis("2", "AZIMUTH", "deg", 0, 360.0 / grid.azimuthal);
    axis("3", "SINLAT", "", 1.0 / grid.polar - 1, 2.0 / grid.polar);
    std::vector<double> values;
    for (int ray = 0; ray < grid.rays() && status_ == 0; ++ray) {
      read_ray(ray, values);
      const LONGLONG first = static_cast<LONGLONG>(ray) * grid.radial + 1;
      fits_write_img(file_, TDOUBLE, first, grid.radial, values.data(), &status_);
    }
  }

  void axis(const std::string& index, const char* type, const char* unit, double first, double step) {
    word("CTYPE" + index, type, "");
    word("CUNIT" + index, unit, "");
    number("CRPIX" + index, 1, "");
    number("CRVAL" + index, first, "centre of the first cell");
    number("CDELT" + index, step, "");
  }

  void word(const std::string& key, const char* value, const char* comment) {
    fits_write_key_str(file_, key.c_str(), value, comment, &status_);
  }

  void number(const std::string& key, double value, const char* comment) {
    fits_write_key_dbl(file_, key.c_str(), value, 14, comment, &status_);
  }

  void check() const {
    if (status_ == 0) return;
    std::array<char, FLEN_STATUS> cause{};
    fits_get_errstatus(status_, cause.data());
    throw InputError("error.write", {{"name", label_}, {"cause", cause.data()}});
  }

  std::string label_;
  fitsfile* file_ = nullptr;
  int status_ = 0;
  LONGLONG version_ = 0;
};

}  // namespace

void write_fits(PendingFile& pending, const std::string& scenario_json, const FitsContents& contents,
                const RunForFits& run) {
  FitsFile file(pending.draft(), quote(pending.name()));
  const auto history =
      run([&](std::size_t place, AnySolution solution) { file.add_snapshot(place, solution, contents); });
  if (history) file.add_history(*history);
  file.finish(scenario_json);
  pending.finish();
}

}  // namespace ionfront
