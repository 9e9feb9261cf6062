// Shows what was understood of a data file, in front of everything else, before anything is changed.
#pragma once

#include "readers/preview.hpp"
#include "ui/application.hpp"

namespace ionfront {

class PreviewPanel {
 public:
  explicit PreviewPanel(Application& application) : application_(application) {}

  /// In place of any earlier file.
  void open(DataFile file);
  void close();

  void draw();

  /// Reads the file, or reads it again with a new choice. Call between frames: it waits until one has said that
  /// it is reading. Returns whether there is still something to do.
  bool work();

 private:
  struct Shown {
    std::string name;
    std::optional<DataFile> unread;
    std::optional<FilePreview> preview;
    std::optional<std::pair<std::string, std::string>> choice;  // a key and a value, not yet read with
    std::string refusal;                                        // the app's, where the card has no problem
    bool wants_to_apply = false;
    int frames_to_wait = 0;
  };

  void draw_card(Shown& shown, const PreviewCard& card);
  static void draw_field(Shown& shown, const PreviewCard::Field& field);

  /// Returns whether the panel stays.
  static bool draw_footer(Shown& shown);

  Application& application_;
  std::optional<Shown> shown_;
  float card_height_ = 0;  // as last drawn
  bool keys_are_taken_ =
      false;  // by an open list or a box, which ImGui has left before the next frame is drawn
};

}  // namespace ionfront
