// What was understood of a dropped file, with the choices that it leaves, before anything is applied.
#pragma once

#include <map>
#include <optional>

#include "formats/opened_file.hpp"
#include "preview_card.hpp"
#include "scenario/scenario.hpp"

namespace ionfront {

class FilePreview {
 public:
  /// With no `kind`, that is judged from the file. Neither this nor choose() throws for bad input.
  FilePreview(DataFile file, Scenario scenario, std::optional<FileKind> kind = {});

  /// Takes a field's key.
  void choose(const std::string& key, const std::string& value);

  const PreviewCard& card() const { return card_; }
  FileKind kind() const { return kind_; }

  /// The scenario with the file in it, unless the card has a problem.
  const std::optional<Scenario>& result() const { return result_; }

 private:
  void read();

  std::shared_ptr<OpenedFile> file_;  // none if it cannot be read at all
  Scenario before_;
  FileKind kind_;
  std::map<std::string, std::string> chosen_;
  PreviewCard card_;
  std::optional<Scenario> result_;
};

}  // namespace ionfront
