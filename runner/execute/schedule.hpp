#pragma once

#include "runner/plan/revision.hpp"

namespace rookery {

/// The runs of a shard that the archive lacks or holds as failed, in the order of the plan. The archive is as the
/// revision has prepared it.
std::vector<Task> missing_tasks(const Plan& plan, const Archive& archive, const Revision& revision, Shard shard = {});

struct ProblemTrial {
  double seconds_a_point;
  bool is_pure;  ///< It drew no noise and kept no state.
};

/// Evaluates a few points of a built-in problem, `batch` at a call, which is 1 or `block_size`.
ProblemTrial try_problem(const Problem& problem, size_t batch);

/// A guess at how long runs take, good enough to order them and to weigh progress. It costs microseconds a problem.
class CostGuess {
 public:
  explicit CostGuess(const std::vector<Task>& tasks);
  double operator()(const Task& task) const;

 private:
  std::map<const Problem*, double> seconds_per_evaluation_;
};

/// Dear runs first, so that no core is left with a long run at the end.
void order_by_cost(std::vector<Task>& tasks, const CostGuess& cost);

}  // namespace rookery
