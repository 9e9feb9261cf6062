#include "fits.hpp"

#include <fitsio.h>

#include <array>
#include <utility>

#include "engine/measure.hpp"
#include "scenario/output_columns.hpp"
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

  void add_snapshot(const Solution& solution) {
    ++snapshots_;
    for (const OutputColumn& cube : output_columns(*solution.settings)) add_cube(solution, cube);
    check();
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
  void add_cube(const Solution& solution, const OutputColumn& cube) {
    const Grid& grid = solution.grid();
    std::array<long, 3> shape{grid.radial, grid.azimuthal, grid.polar};
    fits_create_img(file_, FLOAT_IMG, 3, shape.data(), &status_);
    word("EXTNAME", cube.fits_name, "");
    fits_write_key_lng(file_, "EXTVER", snapshots_, "which snapshot", &status_);
    word("BUNIT", cube.fits_unit, "");
    number("TIME", solution.time, "[s] since the source lit");
    word("CREATOR", "Ionfront " IONFRONT_VERSION, "");
    axis("1", "RADIUS", "cm", grid.centre(0), grid.cell_width());
    axis("2", "AZIMUTH", "deg", 0, 360.0 / grid.azimuthal);
    axis("3", "SINLAT", "", 1.0 / grid.polar - 1, 2.0 / grid.polar);
    std::vector<double> values;
    for (int ray = 0; ray < grid.rays() && status_ == 0; ++ray) {
      ray_column(solution, ray, cube.values, values);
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
  int snapshots_ = 0;
};

}  // namespace

void write_fits(PendingFile& pending, const std::string& scenario_json,
                const std::function<void(const AddSnapshot&)>& run) {
  FitsFile file(pending.draft(), quote(pending.name()));
  run([&](const Solution& solution) { file.add_snapshot(solution); });
  file.finish(scenario_json);
  pending.finish();
}

}  // namespace ionfront
