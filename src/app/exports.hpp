// Files that a session can give, other than pictures.
#pragma once

#include "session.hpp"

namespace ionfront {

/// "ionfront-first-star" and then `ending`. It holds none of the user's text.
std::string export_name(const Session& session, std::string_view ending);

struct TextExport {
  std::string_view name;  // "export.<name>" in the catalogue
  std::string_view ending;
  bool needs_results;  // and so a settled session
  std::string (*write)(const Session& session);
};

std::span<const TextExport> text_exports();

}  // namespace ionfront
