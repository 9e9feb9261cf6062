// How large input may be. Each is well above real use, and is checked before anything is allocated.
#pragma once

#include <cstddef>
#include <string_view>

#include "engine/settings.hpp"

namespace ionfront {

struct Limit {
  std::string_view name;  // "limit.<name>" in the catalogue
  std::size_t most;

  /// Throws InputError, naming the limit and `key`, if `amount` is over it.
  void check(double amount, std::string_view key) const;
};

namespace limits {
inline constexpr Limit cells{"cells", std::size_t{1} << 27};
inline constexpr Limit cells_on_screen{"cells_on_screen", std::size_t{1} << 23};
inline constexpr Limit ray_work_on_screen{"ray_work_on_screen", 4'000'000};
inline constexpr Limit radial_cells{"radial_cells", std::size_t{1} << 18};
inline constexpr Limit plane_side{"plane_side", most_plane_side};
inline constexpr Limit slice_side{"slice_side", most_plane_side};
inline constexpr Limit plane_side_on_screen{"plane_side_on_screen", 1024};
inline constexpr Limit real_gas_plane_side_on_screen{"real_gas_plane_side_on_screen", 768};
inline constexpr Limit cube_side_on_screen{"cube_side_on_screen", 128};  // off screen, the key's range holds it
inline constexpr Limit stars{"stars", most_stars};
inline constexpr Limit steps{"steps", 10'000'000};
inline constexpr Limit features{"features", 500};
inline constexpr Limit stroke_points{"stroke_points", 2000};
inline constexpr Limit map_values{"map_values", std::size_t{1} << 21};
inline constexpr Limit profile_rows{"profile_rows", 200'000};
inline constexpr Limit spectrum_rows{"spectrum_rows", 5'000'000};
inline constexpr Limit table_lines{"table_lines", 20'000'000};
inline constexpr Limit table_columns{"table_columns", 100'000};
inline constexpr Limit table_cells{"table_cells", 70'000'000};
inline constexpr Limit image_pixels{"image_pixels", 120'000'000};
inline constexpr Limit file_bytes{"file_bytes", std::size_t{64} << 20};  // of a scenario
inline constexpr Limit data_bytes{"file_bytes", 600'000'000};            // of a spectrum, a map or a profile
inline constexpr Limit nesting{"nesting", 16};
inline constexpr Limit keys{"keys", 1000};
inline constexpr Limit link_length{"link_length", 8000};
inline constexpr Limit link_bytes{"link_bytes", std::size_t{1} << 19};
inline constexpr Limit sweep_runs{"sweep_runs", 100'000};
}  // namespace limits

}  // namespace ionfront
