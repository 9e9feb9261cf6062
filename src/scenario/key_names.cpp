#include "key_names.hpp"

#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

int labelling_scopes = 0;

}  // namespace

LabelledKeys::LabelledKeys() { ++labelling_scopes; }
LabelledKeys::~LabelledKeys() { --labelling_scopes; }

std::string key_name(std::string_view key) {
  std::string name(key);
  const std::string label_key =
      key.starts_with("medium.features.") ? "feature" + name.substr(name.rfind('.')) : name;
  return labelling_scopes > 0 && has_text(label_key) ? quote(text(label_key)) : name;
}

}  // namespace ionfront
