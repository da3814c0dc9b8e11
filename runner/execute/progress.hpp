#pragma once

#include <map>
#include <mutex>

#include "core/monitor.hpp"
#include "runner/execute/schedule.hpp"
#include "runner/support/machine.hpp"

namespace rookery {

/// How far a sweep is, and which of its runs lags. Any thread may use it.
class Progress {
 public:
  /// The guess weighs the runs for the time left.
  Progress(const std::vector<Task>& tasks, const CostGuess& cost);

  void start(const Team& team);
  void finish(const RunRecord& record);

  SweepProgress now(SweepProgress::Stage stage) const;
  /// "12.5M evaluations/s".
  std::string rate() const;
  /// Names the run that is taking far longer than its siblings did; empty if there is none.
  std::string slow_run() const;

 private:
  struct Totals {
    double seconds = 0;
    double cost = 0;
  };
  struct Running {
    Task task;
    size_t team_size;
    Stopwatch watch = {};
  };

  /// By the finished runs of its cell, or else of its algorithm; NaN if there are none.
  double usual_seconds(const Task& task) const;

  const CostGuess& cost_;
  uint64_t total_runs_;
  double total_cost_ = 0;
  Stopwatch watch_;
  mutable std::mutex mutex_;
  uint64_t done_ = 0;
  double done_cost_ = 0;
  std::atomic<double> evaluations_ = 0;
  std::vector<Running> running_;
  std::map<const PlannedCell*, Totals> by_cell_;
  std::map<const ChosenAlgorithm*, Totals> by_algorithm_;
};

}  // namespace rookery
