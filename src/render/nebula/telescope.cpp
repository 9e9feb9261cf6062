#include "telescope.hpp"

#include <stdexcept>

#include "app/solving/budget.hpp"

namespace ionfront {
namespace {

constexpr double least_draft_side = 64;       // pixels
constexpr double rest_before_refining = 120;  // ms

// In frames' allowances.
constexpr double new_gas_draft = 3;  // the old picture is still in its place meanwhile
constexpr double short_wait = 25;    // that needs no better draft first

}  // namespace

Telescope::Telescope() {
  PictureTexture plate;
  plate.fill(1, 1, nullptr, GL_RGBA16F);
  if (!plate.can_be_target()) throw std::runtime_error("the GPU cannot draw in floats");
}

void Telescope::aim(const TelescopeSubject& subject, const Outlook& outlook, bool keeps_changing) {
  keeps_changing_ = keeps_changing;
  if (subject == wanted_ && outlook == outlook_) return;
  if (shown_ && shown_->subject().scene != subject.scene) shown_.reset();
  wanted_ = subject;
  outlook_ = outlook;
  changed_at_ = Budget::wall_clock();
  drop_order();
}

void Telescope::order(const TelescopeSubject& subject, const Outlook& outlook) {
  if (order_ != outlook || wanted_ != subject) drop_order();
  wanted_ = subject;
  order_ = outlook;
}

void Telescope::drop_order() {
  if (outlook_.pixels == Point{}) wanted_ = {};  // it has not been aimed
  order_.reset();
  ordered_picture_.reset();
  order_has_failed_ = false;
}

bool Telescope::shows_finished_picture() const {
  return shows(wanted_) && shown_->outlook() == outlook_ && shown_->plan().fineness == 1;
}

bool Telescope::is_finished() const {
  return !wanted_.glow || has_failed_ ||
         (order_ ? order_is_ready() || order_has_failed_ : shows_finished_picture());
}

double Telescope::progress() const {
  if (order_) return ordered_picture_ ? ordered_picture_->progress() : 0;
  if (!coming_) return 0;
  const double drafts = shows(subject_) ? shown_->plan().cost() : 0;
  const double cost = coming_->plan().cost();
  const double after = coming_->plan().fineness < 1 ? PhotographPlan(gas_, outlook_, 1).cost() : 0;
  return (drafts + coming_->progress() * cost) / (drafts + cost + after);
}

/// One that has been begun is shown first, or gas that never stops changing would never be seen.
void Telescope::take_subject() {
  if (subject_ == wanted_ || (subject_.glow && subject_.scene == wanted_.scene && !shows(subject_) && !order_))
    return;
  subject_ = wanted_;
  coming_.reset();
  gas_.start(subject_.glow);
}

double Telescope::fineness_within(double cost) const {
  const double least = least_draft_side / std::max(outlook_.pixels.x, outlook_.pixels.y);
  double fineness = 1;
  while (fineness > least && PhotographPlan(gas_, outlook_, fineness).cost() > cost) fineness *= 0.85;
  return fineness;
}

/// 0 if nothing is to be begun just now.
double Telescope::next_fineness() const {
  if (!shown_ || shown_->outlook() != outlook_) return fineness_within(pace_.allowance());
  if (!shows(subject_)) return fineness_within(new_gas_draft * pace_.allowance());
  if (keeps_changing_ || Budget::wall_clock() - changed_at_ < rest_before_refining) return 0;
  const PhotographPlan finished(gas_, outlook_, 1);
  const double shown = shown_->plan().fineness;
  if (finished.cost() < short_wait * pace_.allowance()) return 1;
  if (!subject_.is_rough) return 3 * shown > finished.finished_density / 2 ? 1 : 3 * shown;
  // Where there is no GPU, a long refinement would take the solver's time.
  const double affordable = fineness_within(short_wait * pace_.allowance());
  return affordable > 1.8 * shown ? affordable : 0;
}

void Telescope::work() {
  if (!pace_.has_caught_up() || is_finished()) return;
  take_subject();
  try {
    gas_.load();
  } catch (const std::runtime_error&) {
    has_failed_ = true;
    ++edition_;
  }
  if (!gas_.is_loaded()) return;
  if (order_) return develop_order();

  if (coming_ && coming_->outlook() != outlook_) coming_.reset();
  const bool has_moved = !shown_ || shown_->outlook() != outlook_;
  if (!coming_) {
    const double fineness = next_fineness();
    if (fineness == 0) return;
    coming_ = std::make_unique<Photograph>(gas_, subject_, outlook_, fineness);
  }
  pace_.note_given(
      coming_->develop(darkroom_, gas_, has_moved ? 2 * coming_->plan().cost() : pace_.allowance()));
  if (!coming_->is_finished()) return;
  shown_ = std::move(coming_);
  ++edition_;
}

void Telescope::develop_order() {
  if (!order_) return;
  if (!ordered_picture_) {
    ordered_picture_ = std::make_unique<Photograph>(gas_, subject_, *order_, 1);
    order_has_failed_ = !ordered_picture_->has_room();
  }
  if (!order_has_failed_) pace_.note_given(ordered_picture_->develop(darkroom_, gas_, pace_.allowance()));
}

void Telescope::draw(const Placement& placement, double opacity, bool ordered) {
  const Photograph* picture = ordered && order_is_ready() ? ordered_picture_.get() : shown_.get();
  if (picture == nullptr) return;
  // An old one keeps its place in the sky while the view is moved.
  const auto pixel = [&](double x, double y) {
    return Point{placement.origin.x + x * placement.scale.x, placement.origin.y - y * placement.scale.y};
  };
  const SkyBox& box = picture->outlook().box;
  darkroom_.copy.draw(picture->print(), placement, pixel(box.min.x, box.max.y), pixel(box.max.x, box.min.y),
                      opacity);
}

std::optional<Channels> Telescope::summed_light() const {
  return shows_finished_picture() ? std::optional(shown_->summed_light()) : std::nullopt;
}

}  // namespace ionfront
