#include "core/recorder.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <string>

#include "core/series_names.hpp"
#include "core/text.hpp"

namespace rookery {

// Both grids are built from decimal digits, not from pow, so that they are the same with every C library.

const std::vector<double>& error_targets() {
  static const std::vector<double> targets = [] {
    const std::array<std::string, 5> mantissas = {"10", "6.309573444801933", "3.981071705534973", "2.51188643150958",
                                                  "1.584893192461114"};
    std::vector<double> errors;
    for (size_t k = 0; k <= 80; ++k) {
      const int exponent = 7 - static_cast<int>(k / 5);
      errors.push_back(parse_real(mantissas.at(k % 5) + "e" + std::to_string(exponent)).value_or(0));
    }
    return errors;
  }();
  return targets;
}

std::vector<uint64_t> checkpoints(const ProblemInfo& problem, uint64_t budget) {
  std::vector<uint64_t> marks;
  if (problem.competition_marks != nullptr) marks = problem.competition_marks(problem.box.dimension(), budget);
  for (uint64_t decade = 1; decade <= budget; decade *= 10) {
    for (const uint64_t percent : {100U, 125U, 160U, 200U, 250U, 300U, 400U, 500U, 630U, 800U}) {
      marks.push_back(decade * percent / 100);
    }
  }
  for (uint64_t percent = 1; percent <= 100; ++percent) marks.push_back(budget * percent / 100);
  std::erase_if(marks, [budget](uint64_t mark) { return mark == 0 || mark > budget; });
  std::ranges::sort(marks);
  marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
  return marks;
}

bool Trace::operator==(const Trace& other) const {
  const auto same_bits = [](double a, double b) { return std::bit_cast<uint64_t>(a) == std::bit_cast<uint64_t>(b); };
  return evaluations == other.evaluations && std::ranges::equal(best, other.best, same_bits) &&
         std::ranges::equal(x, other.x, same_bits) && std::ranges::equal(constraints, other.constraints, same_bits) &&
         hit_evaluations == other.hit_evaluations && std::ranges::equal(hit_values, other.hit_values, same_bits);
}

Recorder::Recorder(const ProblemInfo& problem, uint64_t budget)
    : sign_(problem.maximise ? -1 : 1), optimum_(problem.optimum), success_error_(problem.success_error) {
  outcome.tolerance = problem.tolerance;
  trace.evaluations = checkpoints(problem, budget);
  trace.best.reserve(trace.evaluations.size());
  trace.constraints.assign(problem.all_constraints(), not_a_number);
  trace.x.assign(problem.box.dimension(), not_a_number);
  trace.hit_evaluations.assign(error_targets().size(), 0);
  trace.hit_values.assign(error_targets().size(), not_a_number);
}

bool Recorder::offer(uint64_t evaluation, double value, double violation) {
  if (std::isnan(value)) return false;
  const bool feasible = violation <= outcome.tolerance;
  const bool better =
      feasible && outcome.is_feasible() ? sign_ * value < sign_ * outcome.best_value : violation < outcome.violation;
  if (!better && outcome.last_improvement != 0) return false;

  extend_curve(evaluation);
  outcome.last_improvement = evaluation;
  outcome.best_value = value;
  outcome.violation = violation;
  outcome.error = feasible && !std::isnan(optimum_) ? sign_ * value - sign_ * optimum_ : not_a_number;
  if (outcome.succeeded_at == 0 && outcome.error <= success_error_) outcome.succeeded_at = evaluation;
  const std::vector<double>& targets = error_targets();
  for (; targets_hit_ < targets.size() && outcome.error <= targets[targets_hit_]; ++targets_hit_) {
    trace.hit_evaluations[targets_hit_] = evaluation;
    trace.hit_values[targets_hit_] = value;
  }
  return true;
}

void Recorder::keep_marks(uint64_t budget) {
  std::vector<uint64_t> marks;
  for (size_t k = 1; k <= mark_count; ++k) marks.push_back(mark_at(k, budget));
  marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
  trace.series.push_back({std::string(marks_series), marks, {}});
  if (!trace.constraints.empty()) trace.series.push_back({std::string(marks_violation_series), marks, {}});
}

void Recorder::close() {
  extend_curve(trace.evaluations.back() + 1);
  outcome.solved_at = trace.hit_evaluations.back();
}

void Recorder::extend_curve(uint64_t before) {
  while (trace.best.size() < trace.evaluations.size() && trace.evaluations[trace.best.size()] < before) {
    trace.best.push_back(outcome.is_feasible() ? outcome.best_value : not_a_number);
  }
  for (NamedSeries& series : trace.series) {
    const double present = &series == trace.series.data() ? outcome.best_value : outcome.violation;
    while (series.values.size() < series.evaluations.size() && series.evaluations[series.values.size()] < before)
      series.values.push_back(outcome.last_improvement != 0 ? present : not_a_number);
  }
}

}  // namespace rookery
