#include "runner/analysis/constrained_sample.hpp"

#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/best_runs.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/analysis/marks.hpp"

namespace rookery {
namespace {

std::optional<std::array<uint64_t, 3>> broken_constraints(const StoredCell& cell, const StoredRun& run) {
  const std::vector<double> constraints = cell.trace(run).constraints;
  if (cell.is_imported()) return std::nullopt;
  // CEC2006 counts nothing up to 1e-4, and has 0.01 itself in its last class.
  const bool is_2006 = cell.problem.starts_with("cec2006/");
  std::array<uint64_t, 3> counts = {};
  for (size_t k = 0; k < constraints.size(); ++k) {
    const bool is_equality = k + cell.equalities >= constraints.size();
    const double size = is_equality ? std::abs(constraints[k]) : constraints[k];
    if (size <= (is_equality ? cell.equality_tolerance : is_2006 ? 1e-4 : run.tolerance)) continue;
    ++counts[!(size <= 1) ? 0 : size > 0.01 || (size == 0.01 && !is_2006) ? 1 : 2];
  }
  return counts;
}

}  // namespace

ConstrainedSample::ConstrainedSample(const StoredCell& cell, uint64_t at) {
  const std::vector<const StoredRun*> runs = ranked_runs(cell);
  if (runs.empty()) return;
  for (const StoredRun* run : runs) ranked.push_back(outcome_at_mark(cell, *run, at));
  std::ranges::stable_sort(ranked, {}, [&](const Outcome& run) { return merit_of(cell, run); });
  if (at == cell.budget) broken = broken_constraints(cell, *runs[(runs.size() - 1) / 2]);

  const double success_error = success_error_on(cell.problem, cell.optimum);
  std::vector<double> values;
  std::vector<double> violations;
  for (const Outcome& run : ranked) {
    values.push_back(run.best_value);
    violations.push_back(run.is_feasible() ? 0 : run.violation);
    if (run.error <= success_error) success_times.push_back(real(run.succeeded_at));
  }
  std::ranges::sort(success_times);
  mean_value = mean_of(values);
  deviation = deviation_of(values);
  mean_violation = mean_of(violations);
  feasible_rate = real(std::ranges::count(violations, 0.0)) / real(cell.runs.size());
  if (std::isnan(cell.optimum) || std::isnan(success_error)) return;
  success_rate = real(success_times.size()) / real(cell.runs.size());
  if (!success_times.empty() && success_times.front() == 0) success_times.clear();  // An import that lacks them.
  success_performance = mean_of(success_times) / success_rate;
}

bool is_constrained(const StoredCell& cell) {
  if (cell.is_summary()) return false;
  if (is_of_constrained_competition(cell.problem)) return true;
  if (cell.is_imported())
    return std::ranges::any_of(cell.runs, [](const auto& run) { return run.second.violation > 0; });
  const bool may_be = cell.problem.starts_with("engineering/") || !cell.problem_definition.empty();
  return may_be && !cell.trace(cell.runs.begin()->second).constraints.empty();
}

}  // namespace rookery
