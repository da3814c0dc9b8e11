#pragma once

#include "core/violation.hpp"

namespace rookery {

/// A problem as one thread uses it: it rounds stepped variables, evaluates, and measures the violation.
class Objective {
 public:
  explicit Objective(const Problem& problem, uint64_t noise_key = 0, const std::atomic<bool>* stop = nullptr);

  const ProblemInfo& info() const { return problem_.info(); }

  void evaluate(const Points& points, double* values) {
    if (is_plain_) [[likely]] {
      problem_.evaluate(points, values, workspace_);
    } else {
      evaluate_design(points, values);
    }
  }

  void finish() { problem_.finish(workspace_); }
  bool is_pure() const { return workspace_.is_pure(); }

  // These describe point i of the last batch.
  /// What a run would report; 0 without constraints.
  double violation(size_t i) const { return violations(i).stated; }
  Violation violations(size_t i) const { return is_constrained_ ? violations_[i] : Violation{}; }
  /// The inequalities, and then the equalities.
  ConstRow constraints(size_t i) const { return workspace_.constraints[i]; }

  /// Rounds each stepped variable, halves upwards, to the nearest step within its bounds.
  void round(Row x) const;

 private:
  void evaluate_design(const Points& points, double* values);

  Workspace workspace_;
  const Problem& problem_;
  bool is_constrained_;
  bool is_plain_;
  Matrix rounded_;
  std::vector<Violation> violations_;
};

}  // namespace rookery
