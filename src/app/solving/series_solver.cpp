#include "series_solver.hpp"

#include "app/document/setup.hpp"

#include "engine/theory.hpp"
#include "preview.hpp"

namespace ionfront {
namespace {

constexpr double preview_cells = 4096;
constexpr int most_frames_behind = 20;

}  // namespace

SeriesSolver::Job::Job(const SeriesGoal& goal, Settings settings, bool is_preview)
    : series{goal, is_preview},
      solver(make_solver(std::move(settings), is_preview ? Effort::preview : Effort::full)),
      samples(is_preview ? 33 : 101) {
  if (goal.map) map.emplace(goal.map->image, solver->settings(), samples);
}

bool SeriesSolver::Job::advance(const Budget& budget) {
  const Settings& settings = solver->settings();
  std::vector<Moment>& moments = series.moments;
  do {
    solver->seek(settings.end_time * time_share(static_cast<double>(moments.size()), samples));
    if (!solver->work(Budget::piece_at(solver->cost_per_cell()))) continue;
    const double time = moments.emplace_back(solver->moment()).time;
    const Solution* solution = solver->polar_solution();
    if (map)
      map->add_column(*solution, ray_towards(series.goal.map->plane, settings.grid, series.goal.map->angle));
    if (solution != nullptr && still_shines(settings, time))
      series.sharp_front.push_back({time, sharp_front_radius(settings, time)});
    if (static_cast<int>(moments.size()) < samples) continue;
    if (map) series.map = map->finish(settings);
    return true;
  } while (!budget.spent());
  return false;
}

void SeriesSolver::work(const SeriesGoal& goal, bool dragging, const Budget& budget) {
  const bool behind = series() != nullptr && series()->goal.settings != goal.settings;
  frames_behind_ = behind ? frames_behind_ + 1 : 0;
  if (!dragging || frames_behind_ > most_frames_behind) keep_only(goal.settings);
  if (job_ && !job_->series.is_preview && job_->series.goal != goal) job_.reset();
  if (!job_ && !covers(goal)) {
    Settings preview = preview_of(*goal.settings, preview_cells);
    const bool is_preview = preview != *goal.settings;
    job_.emplace(goal, std::move(preview), is_preview);
  } else if (!job_ && !is_exact(goal) && !dragging) {
    job_.emplace(goal, *goal.settings, false);
  }
  if (job_ && job_->advance(budget)) {
    finished_ = std::move(job_->series);
    ++finished_count_;
    frames_behind_ = 0;
    job_.reset();
  }
}

void SeriesSolver::keep_only(const std::shared_ptr<const Settings>& settings) {
  if (job_ && job_->series.goal.settings != settings) job_.reset();
  if (finished_ && finished_->goal.settings != settings) finished_.reset();
}

bool SeriesSolver::is_exact(const SeriesGoal& goal) const {
  return covers(goal) && (!finished_->is_preview || is_deep_nebula(*goal.settings));
}

bool SeriesSolver::covers(const SeriesGoal& goal) const {
  return finished_ && finished_->goal.settings == goal.settings &&
         (!goal.map || finished_->goal.map == goal.map);
}

}  // namespace ionfront
