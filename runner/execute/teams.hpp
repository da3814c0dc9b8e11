#pragma once

#include <map>
#include <mutex>

#include "runner/execute/schedule.hpp"

namespace rookery {

/// Hands tasks out in their order: several runs of a cell as a team where they gain by lockstep, and the others one by
/// one. Any thread may use it.
class Teams {
 public:
  /// Each team has at most `largest` runs.
  Teams(const std::vector<Task>& tasks, const CostGuess& cost, size_t threads, size_t largest);

  /// Empty once there are no more.
  Team next();

 private:
  size_t next_size();
  bool gains_by_lockstep(const PlannedCell& cell);

  const std::vector<Task>& tasks_;
  const CostGuess& cost_;
  size_t threads_, largest_;
  std::mutex mutex_;
  size_t taken_ = 0;
  double cost_left_ = 0;
  std::map<const Problem*, bool> gains_by_batches_;
  std::map<const ChosenAlgorithm*, bool> asks_for_single_points_;
};

/// The size that fills the widest vector, or 1 if ROOKERY_LOCKSTEP is off.
size_t largest_team();

}  // namespace rookery
