#include "runner/execute/schedule.hpp"

#include <algorithm>
#include <set>

#include "algorithms/former.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

ProblemTrial try_problem(const Problem& problem, size_t batch) {
  Objective objective(problem);
  Random random(0, problem.dimension());
  Matrix points(block_size, problem.dimension());
  for (size_t i = 0; i < block_size; ++i) points[i] = problem.info().box.at(random.uniforms());
  std::array<double, block_size> values{};
  double best = infinity;
  for (int repeat = 0; repeat < 4; ++repeat) {
    const Stopwatch watch;
    for (size_t i = 0; i < block_size; i += batch) objective.evaluate(Points(points).slice(i, batch), values.data());
    best = std::min(best, watch.seconds());
  }
  return {best / block_size, objective.is_pure()};
}

std::vector<Task> missing_tasks(const Plan& plan, const Archive& archive, const Revision& revision, Shard shard) {
  std::vector<Task> tasks;
  std::set<std::string> noted;
  uint64_t number = 0;
  uint64_t repeated = 0;
  for (const PlannedCell& cell : plan.cells) {
    const auto& cells = revision.replaces(cell.algorithm) ? archive.replacements : archive.cells;
    const StoredCell* const stored = cells.contains(cell) ? &cells.at(cell) : nullptr;
    const FormerVersion* const former =
        former_version(cell.chosen->algorithm->name, stored != nullptr ? stored->parameters : cell.parameters);
    for (const uint64_t seed : *cell.seeds) {
      if (number++ % shard.count != shard.index - 1) continue;
      const bool is_done = stored != nullptr && stored->runs.contains(seed) && !stored->runs.at(seed).failed();
      const Recording had = is_done ? stored->runs.at(seed).recording() : Recording{};
      if (is_done && had.covers(cell.recording)) continue;
      if (is_done) ++repeated;
      tasks.push_back({&cell, seed, former != nullptr, had | cell.recording});
      if (former != nullptr && stored != nullptr && noted.insert(cell.algorithm).second) {
        tell("note: {} goes on as the release that began it, which {}. For today's, use --redo or another label.",
             printable(cell.algorithm), former->fault);
      }
    }
  }
  if (repeated > 0) {
    tell("note: repeating {}, to record the series that are missing. The stored results and times stay.",
         counted(repeated, "stored run"));
  }
  return tasks;
}

CostGuess::CostGuess(const std::vector<Task>& tasks) {
  for (const Task& task : tasks) {
    const auto [place, is_new] = seconds_per_evaluation_.try_emplace(task.cell->instance.get());
    if (!is_new) continue;
    // A user's problem may be slow or count its calls, so it is not tried out.
    constexpr double unknown = 1e-5;
    const double algorithm_share = 30e-9 + 3e-9 * real(task.cell->dimension);
    place->second = algorithm_share + (task.cell->problem_origin == Origin::built_in
                                           ? try_problem(*place->first, block_size).seconds_a_point
                                           : unknown);
  }
}

double CostGuess::operator()(const Task& task) const {
  return real(task.cell->budget) * seconds_per_evaluation_.at(task.cell->instance.get());
}

void order_by_cost(std::vector<Task>& tasks, const CostGuess& cost) {
  std::ranges::stable_sort(tasks, [&](const Task& a, const Task& b) { return a.cell != b.cell && cost(a) > cost(b); });
}

}  // namespace rookery
