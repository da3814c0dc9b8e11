#include "runner/execute/teams.hpp"

#include <algorithm>

#include "core/run.hpp"
#include "runner/support/machine.hpp"

namespace rookery {
namespace {

/// Counts the points that come alone.
class SinglePointCounter final : public Observer {
 public:
  void observe(uint64_t /*spent*/, const Points& points, const double* /*values*/) override {
    count += points.rows() == 1 ? 1 : 0;
  }
  uint64_t count = 0;
};

/// By a short run. Large populations fail it, as they should: several would not fit the cache.
bool asks_for_single_points(const PlannedCell& cell) {
  constexpr uint64_t budget = 1000;
  SinglePointCounter counter;
  RunRequest request{*cell.chosen->algorithm, cell.chosen->settings, *cell.instance, "", 0, budget};
  request.observer = &counter;
  perform(request);
  return 3 * counter.count > 2 * budget;
}

bool gains_by_batches(const Problem& problem) {
  const double seconds_a_turn = 7e-9 + 0.5e-9 * real(problem.dimension());  // The runs also share the cache.
  const ProblemTrial batch = try_problem(problem, block_size);
  return batch.is_pure && try_problem(problem, 1).seconds_a_point - batch.seconds_a_point > seconds_a_turn;
}

}  // namespace

size_t largest_team() { return environment("ROOKERY_LOCKSTEP") == "off" ? 1 : block_size; }

Teams::Teams(const std::vector<Task>& tasks, const CostGuess& cost, size_t threads, size_t largest)
    : tasks_(tasks), cost_(cost), threads_(threads), largest_(largest) {
  for (const Task& task : tasks) cost_left_ += cost(task);
}

Team Teams::next() {
  const std::scoped_lock lock(mutex_);
  if (taken_ == tasks_.size()) return {};
  const size_t size = next_size();
  const auto team = std::span(tasks_).subspan(taken_, size);
  taken_ += size;
  cost_left_ -= real(size) * cost_(team.front());
  return {team.begin(), team.end()};
}

size_t Teams::next_size() {
  constexpr size_t smallest = 2;
  constexpr double longest_seconds = 4;  // An interruption drops the work of a whole team.
  const Task& first = tasks_[taken_];
  // Teams shrink towards the end of a sweep, so that the threads finish together.
  const double seconds = threads_ == 1 ? longest_seconds : std::min(longest_seconds, cost_left_ / real(2 * threads_));
  const auto affordable = static_cast<size_t>(std::clamp(seconds / cost_(first), 0.0, real(largest_)));
  size_t size = 0;
  for (const Task& task : std::span(tasks_).subspan(taken_)) {
    if (size == affordable || task.cell != first.cell || task.recording.samples_points()) break;
    ++size;
  }
  return size >= smallest && gains_by_lockstep(*first.cell) ? size : 1;
}

bool Teams::gains_by_lockstep(const PlannedCell& cell) {
  constexpr size_t most_variables = 100;
  constexpr uint64_t smallest_budget = 5000;
  if (cell.has_users_code() || cell.dimension > most_variables || cell.budget < smallest_budget) return false;
  const auto [algorithm, is_new_algorithm] = asks_for_single_points_.try_emplace(cell.chosen.get());
  if (is_new_algorithm) algorithm->second = asks_for_single_points(cell);
  if (!algorithm->second) return false;
  const auto [problem, is_new_problem] = gains_by_batches_.try_emplace(cell.instance.get());
  if (is_new_problem) problem->second = gains_by_batches(*cell.instance);
  return problem->second;
}

}  // namespace rookery
