#include "vocabulary.hpp"

#include "text/catalogue.hpp"

namespace ionfront {

void use_words_of(const Record& values) {
  const bool other = values.is("medium.type", "other");
  Fillings names;
  for (const char* name : {"quanta", "absorbers", "converted"}) {
    if (other) names.emplace_back(name, values[std::string("other.labels.") + name].text);
  }
  set_other_names(std::move(names));
  show_in(Dimension::length, other ? values["other.labels.length"].text : "auto");
  show_in(Dimension::time, other ? values["other.labels.time"].text : "auto");
}

}  // namespace ionfront
