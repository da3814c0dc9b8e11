#pragma once

#include <string>
#include <vector>

#include "core/problem.hpp"

namespace rookery {

/// The errors 10^(k/5) from 1e8 down to 1e-8.
const std::vector<double>& error_targets();

/// The evaluation counts at which a curve is kept: 1, ten a decade, every hundredth of the budget, the marks of
/// the problem's competition, and the budget. Archives are extended on this grid, so it must never change.
std::vector<uint64_t> checkpoints(const ProblemInfo& problem, uint64_t budget);

/// The competitions since 2024 look at a run after every thousandth of its budget. Mark k counts from 1.
inline constexpr size_t mark_count = 1000;
constexpr uint64_t mark_at(size_t k, uint64_t budget, size_t count = mark_count) {
  return budget * k < count ? 1 : budget * k / count;
}

/// A quantity against the evaluations spent, which ascend. docs/recording.md describes them.
struct NamedSeries {
  std::string name;
  std::vector<uint64_t> evaluations;
  std::vector<double> values;
};

/// The course of a run. Values have the problem's own sign.
struct Trace {
  std::vector<uint64_t> evaluations;      ///< The checkpoints.
  std::vector<double> best;               ///< At each checkpoint; NaN until a feasible point has a value.
  std::vector<double> x;                  ///< The result, rounded as evaluated.
  std::vector<double> constraints;        ///< Their values at x: the inequalities, and then the equalities.
  std::vector<uint64_t> hit_evaluations;  ///< When each target was first reached; 0 for never.
  std::vector<double> hit_values;         ///< The value that reached it; NaN for never.
  std::vector<NamedSeries> series = {};   ///< What was recorded, in the order of the names.

  /// To the bit. The series do not count, since a run is the same with and without them.
  bool operator==(const Trace& other) const;
};

/// The result of a run: the best feasible point or, failing that, the least violating one.
struct Outcome {
  uint64_t evaluations = 0;
  uint64_t last_improvement = 0;
  uint64_t solved_at = 0;  ///< When the error first reached `solved_error`; 0 for never.
  uint64_t nan_evaluations = 0;
  double best_value = not_a_number;
  double error = not_a_number;  ///< Distance from the optimum; NaN if that is unknown or the result is infeasible.
  double violation = 0;
  uint64_t outside_evaluations = 0;          ///< Of points outside the box, by `Evaluator::anywhere`.
  double tolerance = feasibility_tolerance;  ///< The greatest violation that is feasible.
  uint64_t succeeded_at = 0;  ///< When the error first reached the problem's `success_error`; 0 for never.

  bool is_feasible() const { return violation <= tolerance; }
};

/// Follows the result of a run. It works only when the result improves, so other evaluations cost nothing.
class Recorder {
 public:
  Recorder(const ProblemInfo& problem, uint64_t budget);

  /// Takes the point as the result if it is better than the present one. Tells whether it did.
  bool offer(uint64_t evaluation, double value, double violation);
  /// Has the trace's series follow the result at the marks.
  void keep_marks(uint64_t budget);
  /// Completes the curve.
  void close();

  Outcome outcome;
  Trace trace;

 private:
  void extend_curve(uint64_t before);

  double sign_;
  double optimum_;
  double success_error_;
  size_t targets_hit_ = 0;
};

}  // namespace rookery
