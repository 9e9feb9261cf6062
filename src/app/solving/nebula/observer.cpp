#include "app/solving/observer.hpp"

#include "app/picture/nebula/dust.hpp"
#include "app/picture/nebula/light_builder.hpp"
#include "scenario/warnings.hpp"

namespace ionfront {
namespace {

class NebulaObserver final : public Observer {
 public:
  ~NebulaObserver() override { free_light_tables(); }

  bool read(const Solution& solution, const PictureGoal& goal) override {
    if (!has_read(solution) || goal.volume_side != side_) {
      interrupt();
      settings_ = solution.settings;
      time_ = solution.time;
      side_ = goal.volume_side;
      nebula_.reset();
      glows_ = {};
    }
    if (goal.palette ? !glow_in(*goal.palette) : !nebula_) {
      read_light(solution, goal.palette);
      return false;
    }
    return !goal.palette || settings_->dust == 0 || dust_.take(solution, side_, 8 * Budget::piece);
  }

  bool has_read(const Solution& solution) const override {
    return solution.settings == settings_ && solution.time == time_;
  }

  void interrupt() override { light_.reset(); }
  double progress() const override { return light_ ? light_->progress() : 0; }

  void finish(const Settings& wanted, Picture& picture) override {
    picture.nebula = nebula_;
    for (std::string& warning : nebula_warnings(*nebula_, picture.solution, picture.is_preview))
      picture.warnings.push_back(std::move(warning));
    if (!picture.goal.palette) return;
    picture.glow = glow_in(*picture.goal.palette);
    if (settings_->dust > 0) add_dust(wanted, picture);
  }

  void refine_dust(Picture& picture, const Budget& budget) override {
    while (!dust_.refine(picture.solution.settings, picture.goal.volume_side, Budget::piece)) {
      if (budget.spent()) return;
    }
    add_dust(*picture.solution.settings, picture);
    std::get<PolarImage>(picture.shaped).serial = next_image_serial();  // so that it is drawn again
  }

 private:
  std::shared_ptr<const Glow>& glow_in(Palette palette) { return glows_[static_cast<std::size_t>(palette)]; }

  void read_light(const Solution& solution, std::optional<Palette> palette) {
    if (!light_ || palette != palette_) light_.emplace(solution, palette, side_);
    palette_ = palette;
    if (!light_->work(Budget::piece)) return;
    if (!nebula_) nebula_ = std::make_shared<const Nebula>(light_->nebula());
    if (palette) glow_in(*palette) = std::make_shared<const Glow>(light_->take_glow());
    light_.reset();
  }

  void add_dust(const Settings& wanted, Picture& picture) {
    if (picture.glow->dust == dust_.volume()) return;
    Glow dusty = *picture.glow;
    dusty.dust = dust_.volume();
    dusty.opacity = dust_.opacity(picture.solution, dusty.palette);
    dusty.awaits_finer_dust = dust_.can_refine(wanted, picture.goal.volume_side);
    std::shared_ptr<const Glow>& kept = glow_in(dusty.palette);
    const bool is_kept = kept == picture.glow;
    picture.glow = std::make_shared<const Glow>(std::move(dusty));
    if (is_kept) kept = picture.glow;
  }

  // Of the solution that is being read.
  std::shared_ptr<const Settings> settings_;
  double time_ = 0;
  int side_ = 0;
  std::shared_ptr<const Nebula> nebula_;
  std::array<std::shared_ptr<const Glow>, 3> glows_;

  std::optional<LightBuilder> light_;
  std::optional<Palette> palette_;  // of that
  Dust dust_;
};

}  // namespace

std::unique_ptr<Observer> make_observer() { return std::make_unique<NebulaObserver>(); }

}  // namespace ionfront
