#include "core/objective.hpp"

#include "core/steps.hpp"

namespace rookery {

Objective::Objective(const Problem& problem, uint64_t noise_key, const std::atomic<bool>* stop)
    : workspace_(problem.make_workspace(0, noise_key, stop)),
      problem_(problem),
      is_constrained_(info().all_constraints() > 0),
      is_plain_(!is_constrained_ && info().steps.empty()) {
  check_tolerances(info());
  check_steps(info().box, info().steps);
}

void Objective::round(Row x) const {
  const Box& box = info().box;
  for (size_t j = 0; j < info().steps.size(); ++j) {
    if (info().steps[j] != 0) x[j] = round_to_step(x[j], info().steps[j], box.lower()[j], box.upper()[j]);
  }
}

void Objective::evaluate_design(const Points& points, double* values) {
  const size_t count = points.rows();
  const bool has_steps = !info().steps.empty();
  if (violations_.size() < count) {
    rounded_ = Matrix(has_steps ? count : 0, points.columns());
    workspace_.constraints = Matrix(count, info().all_constraints());
    violations_.resize(count);
  }
  if (has_steps) {
    copy(points, rounded_);
    for (size_t i = 0; i < count; ++i) round(rounded_[i]);
  }
  problem_.evaluate(has_steps ? Points(rounded_.first(count)) : points, values, workspace_);
  for (size_t i = 0; i < count && is_constrained_; ++i)
    violations_[i] = violation_of(info(), values[i], constraints(i).data());
}

}  // namespace rookery
