#include "core/objective.hpp"

#include <algorithm>
#include <cmath>

#include "core/steps.hpp"

namespace rookery {

Objective::Objective(const Problem& problem, uint64_t noise_key, const std::atomic<bool>* stop)
    : workspace_{Random(noise_key, problem.dimension()),
                 Matrix(problem.info().scratch_rows, problem.dimension()),
                 {},
                 {},
                 stop},
      problem_(problem),
      is_plain_(info().constraints == 0 && info().steps.empty()) {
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
  if (rounded_.rows() < count) {
    rounded_ = Matrix(count, points.columns());
    workspace_.constraints = Matrix(count, info().constraints);
    violations_.resize(count);
  }
  copy(points, rounded_);
  for (size_t i = 0; i < count; ++i) round(rounded_[i]);
  problem_.evaluate(rounded_.first(count), values, workspace_);
  for (size_t i = 0; i < count; ++i) {
    violations_[i] = std::isfinite(values[i]) ? 0 : infinity;
    for (const double g : constraints(i)) violations_[i] = std::isfinite(g) ? std::max(violations_[i], g) : infinity;
  }
}

}  // namespace rookery
