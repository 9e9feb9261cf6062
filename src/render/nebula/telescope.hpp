// Keeps up a nebula's picture without ever giving the GPU more than a frame's work. A change gets a draft at
// once, with as many pixels as there is time for; finer ones follow over the next frames.
#pragma once

#include "gpu_pace.hpp"
#include "photograph.hpp"

namespace ionfront {

class Telescope {
 public:
  /// Throws std::runtime_error if the GPU lacks what it needs.
  Telescope();

  /// While the subject `keeps_changing`, its pictures stay drafts, so that they are all as sharp as each other.
  void aim(const TelescopeSubject& subject, const Outlook& outlook, bool keeps_changing);

  /// Asks for a finished picture for a file, which goes first. Any change of aim drops it.
  void order(const TelescopeSubject& subject, const Outlook& outlook);
  void drop_order();
  bool order_is_ready() const { return ordered_picture_ && ordered_picture_->is_finished(); }

  /// Does one frame's part, and leaves the viewport changed.
  void work();

  /// Whether the picture that was aimed at, and any that was ordered, are finished.
  bool is_finished() const;
  bool is_busy() const { return !is_finished() || pace_.is_behind(); }
  double progress() const;

  /// For want of memory on the GPU. The second is of the order alone, and lasts until that is dropped.
  bool has_failed() const { return has_failed_; }
  bool order_has_failed() const { return order_has_failed_; }

  /// Goes up whenever there is a new picture to show.
  std::uint64_t edition() const { return edition_; }

  /// Copies the order if that is ready, and otherwise the newest picture. The placement's unit is the cm.
  void draw(const Placement& placement, double opacity, bool ordered);

  /// As Photograph has it. Empty until the picture is finished.
  std::optional<Channels> summed_light() const;

 private:
  bool shows(const TelescopeSubject& subject) const { return shown_ && shown_->subject() == subject; }
  bool shows_finished_picture() const;
  void take_subject();
  double fineness_within(double cost) const;
  double next_fineness() const;
  void develop_order();

  Darkroom darkroom_;
  GasTextures gas_;
  GpuPace pace_;

  TelescopeSubject wanted_;
  TelescopeSubject subject_;  // whose glow gas_ holds
  Outlook outlook_;
  bool keeps_changing_ = false;
  double changed_at_ = 0;  // ms on the wall clock

  std::unique_ptr<Photograph> shown_;
  std::unique_ptr<Photograph> coming_;
  std::optional<Outlook> order_;
  std::unique_ptr<Photograph> ordered_picture_;
  std::uint64_t edition_ = 0;
  bool has_failed_ = false;
  bool order_has_failed_ = false;
};

}  // namespace ionfront
