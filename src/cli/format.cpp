#include "format.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "messages.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {

std::string format_of_name(const std::string& name) {
  constexpr auto known = std::to_array<std::string_view>(
      {"csv", "tsv", "json", "fits", "jsonl",   "ndjson", "ecsv", "vot", "xml", "yaml", "yml",  "toml", "html",
       "tex", "xls", "xlsx", "ods",  "parquet", "npy",    "npz",  "pkl", "mat", "h5",   "hdf5", "nc",   "vtk",
       "png", "jpg", "jpeg", "svg",  "pdf",     "gz",     "bz2",  "xz",  "zst", "zip",  "fz"});
  std::string extension = lower_case(std::filesystem::path(name).extension().string()).erase(0, 1);
  if (extension == "fit" || extension == "fts") return "fits";
  return std::find(known.begin(), known.end(), extension) != known.end() ? extension : "";
}

void warn_if_misnamed(const std::string& name, std::string_view format, std::string_view advice) {
  const std::string promised = format_of_name(name);
  if (promised.empty() || promised == format) return;
  print_warning(quote(name), text("cli.misnamed", {{"format", text("cli.format." + std::string(format))}}) +
                                 " " + text(advice));
}

std::string divided_as(std::string_view format, std::string csv) {
  if (format == "tsv") std::replace(csv.begin(), csv.end(), ',', '\t');
  return csv;
}

}  // namespace ionfront
