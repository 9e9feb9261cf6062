// Takes a student through a lesson. In each step they predict, try it, and read what the run showed.
#pragma once

#include "lesson.hpp"
#include "lesson_measures.hpp"

namespace ionfront {

/// What the lesson's panel shows.
struct Card {
  std::string title;
  std::string progress;  // "Step 1 of 3"
  std::string heading;   // "Predict", "Try it", or how the prediction fared
  std::string body;
  std::vector<std::string> choices;  // while predicting
  std::string action;                // the label of the button that calls Tutor::proceed, if there is one
};

class Tutor {
 public:
  enum class Stage { predicting, trying, explaining };

  /// Throws InputError for an unknown lesson.
  Tutor(Session& session, std::string_view lesson_name, std::size_t step = 0);

  const Lesson& lesson() const { return lesson_; }
  std::size_t step_index() const { return index_; }
  const LessonStep& step() const { return lesson_.steps[index_]; }
  Stage stage() const { return stage_; }
  std::size_t prediction() const { return prediction_; }
  bool finished() const { return finished_; }

  void predict(std::size_t choice);

  /// Does the task for the student; or, once it is explained, goes on to the next step.
  void proceed();

  /// Call after every frame, to notice when the task is done.
  void watch();

  /// What the choices are judged by. The session's picture must be exact.
  double outcome() const;

  Card card() const;

 private:
  void begin(std::size_t index);
  void set_up();
  bool task_is_done() const;

  Session* session_;
  Lesson lesson_;
  std::size_t index_ = 0;
  Stage stage_ = Stage::predicting;
  std::size_t prediction_ = 0;
  bool finished_ = false;
  bool off_track_ = false;
  Measurements before_;
  Measurements after_;
};

}  // namespace ionfront
