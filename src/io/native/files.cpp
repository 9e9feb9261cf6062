#include "files.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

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

/// Whether `path` is a pipe or a device, such as /dev/stdout, which must be written to and never replaced.
bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return fs::is_other(fs::status(path, ignored));
}

void write_bytes(const fs::path& path, std::string_view bytes, const fs::path& label) {
  const File file(std::fopen(path.c_str(), "wb"), std::fclose);
  if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
      std::fflush(file.get()) != 0) {
    fail("error.write", label, errno);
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

void replace_file(const fs::path& path, const std::function<void(const fs::path&)>& write) {
  if (is_stream(path)) fail("error.write", path, ESPIPE);
  std::error_code error;
  fs::path target = fs::canonical(path, error);  // so that a symbolic link stays one
  if (error) target = path;
  const fs::path draft = target.string() + ".part" + std::to_string(getpid());
  try {
    write(draft);
    const File written(std::fopen(draft.c_str(), "rb"), std::fclose);
    if (!written || fsync(fileno(written.get())) != 0) fail("error.write", path, errno);
    if (const auto old = fs::status(target, error); !error) fs::permissions(draft, old.permissions(), error);
    fs::rename(draft, target, error);
    if (error) fail("error.write", path, error.value());
  } catch (...) {
    fs::remove(draft, error);
    throw;
  }
}

void write_file(const fs::path& path, std::string_view bytes) {
  if (is_stream(path)) {
    write_bytes(path, bytes, path);
  } else {
    replace_file(path, [&](const fs::path& draft) { write_bytes(draft, bytes, path); });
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
