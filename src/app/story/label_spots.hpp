// A label with the places that it could go, and the usual ways to list those.
#pragma once

#include "app/picture/picture.hpp"

namespace ionfront {

struct Spot {
  Point target;        // cm: what the label names
  double bearing = 0;  // of the label from there
  double gap = 0;      // in points. With none the label is centred on the target; with much, a line leads to it
  bool (*suits)(Ground ground) = nullptr;  // of what lies under the label; null for anything
  bool is_fallback = false;
  double farther = 0;  // cm, added to the gap
};

struct Label {
  std::string name;
  std::string title;
  std::string detail;
  int spot_count = 0;
  std::function<std::optional<Spot>(int)> spot;  // the best first. One number means one place through a run
};

inline constexpr int bearing_count = 16;
inline constexpr std::array<double, 3> leader_gaps{30, 62, 105};

inline bool is_ionised(Ground ground) { return ground == Ground::ionised; }
inline bool is_neutral(Ground ground) { return ground == Ground::neutral; }
inline bool is_unsolved(Ground ground) { return ground == Ground::unsolved; }
inline bool is_outside(Ground ground) { return ground != Ground::ionised; }

/// From `first`, farther and farther round each way in turn; and the gap for each time round.
double bearing_number(int number, double first);
double gap_number(int number);

/// With the words of "label.<name>", and no spots.
Label titled(const std::string& name);

/// Beside a closed line whose radius at each bearing is given; 0 where it should not be pointed at.
Label along_line(Label label, double first, std::function<double(double)> radius_at);

/// In whichever part of the view has that ground.
Label area_label(const std::string& name, bool (*suits)(Ground), double first, Point centre, Point corner);

}  // namespace ionfront
