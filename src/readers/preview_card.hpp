// What a file's preview shows, for both the page's dialog and the desktop's.
#pragma once

#include <optional>

#include "text/catalogue.hpp"

namespace ionfront {

/// All words are in the language in use.
struct PreviewCard {
  struct Option {
    std::string word;
    std::string label;
  };
  struct Field {
    std::string key;
    std::string label;
    std::string value;            // one of the options' words, or the text of a box; empty if not yet known
    std::vector<Option> options;  // none for a box to type in
    bool is_needed = false;       // the problem is about this one
  };
  struct Tick {
    double place;  // from 0 to 1
    std::string label;
  };
  /// Places run from 0 to 1, rightwards and upwards.
  struct Curve {
    std::vector<double> x;
    std::vector<double> y;
    std::vector<Tick> x_ticks;
    std::vector<Tick> y_ticks;
    std::string x_title;
    std::string y_title;
    std::optional<Tick> threshold;  // of a spectrum: only the light to the right of it ionises
  };
  /// At most 96 pixels a side, with the star in its middle.
  struct Image {
    int columns = 0;
    std::vector<double> shades;  // from 0 to 1, in rows from the top
    std::string low;             // what 0 and 1 stand for
    std::string high;
  };
  struct Fact {
    std::string label;
    std::string value;
  };

  std::string title;
  std::vector<Field> fields;
  std::optional<Curve> curve;
  std::optional<Image> image;
  std::vector<Fact> facts;
  Notes notes;
  std::string problem;  // why it cannot be applied as things stand
};

}  // namespace ionfront
