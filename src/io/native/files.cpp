#include "files.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "draft.hpp"
#include "scenario/presets.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

namespace fs = std::filesystem;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void fail(std::string_view message, const fs::path& path, int cause) {
  throw InputError(message, {{"name", quote(path.string())}, {"cause", std::strerror(cause)}});
}

void write_bytes(const fs::path& path, std::string_view bytes, const fs::path& label) {
  const File file(std::fopen(path.c_str(), "wb"), std::fclose);
  if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
      std::fflush(file.get()) != 0) {
    refuse_write(label, errno);
  }
}

}  // namespace

std::string read_file(const fs::path& path, const Limit& limit) {
  std::error_code unknown;
  const auto size = fs::file_size(path, unknown);
  if (!unknown) limit.check(static_cast<double>(size), quote(path.string()));

  const File file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) fail("error.read", path, errno);
  std::string bytes;
  if (!unknown) bytes.reserve(size);
  std::array<char, 1 << 16> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    limit.check(static_cast<double>(bytes.size() + count), quote(path.string()));
    bytes.append(block.data(), count);
  }
  if (std::ferror(file.get()) != 0) fail("error.read", path, errno);
  return bytes;
}

void write_file(const fs::path& path, std::string_view bytes) {
  if (is_stream(path)) {
    write_bytes(path, bytes, path);
  } else {
    Draft draft(path);
    write_bytes(draft.path(), bytes, path);
    draft.put_in_place();
  }
}

FileLoader file_loader(const fs::path& folder) {
  return [folder](const std::string& name) {
    return std::make_shared<const DataFile>(DataFile{name, read_file(folder / name, limits::data_bytes)});
  };
}

Scenario open_scenario(const std::string& name) {
  if (is_preset(name)) return preset(name);
  std::error_code ignored;
  if (!fs::exists(name, ignored)) {
    throw InputError("error.no_scenario", {{"name", quote(name)}, {"known", join(preset_names(), ", ")}});
  }
  return read_scenario(read_file(name), quote(name), file_loader(fs::path(name).parent_path()));
}

}  // namespace ionfront
