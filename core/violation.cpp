#include "core/violation.hpp"

#include <algorithm>
#include <cmath>

#include "core/error.hpp"

namespace rookery {
namespace {

/// Without a branch, which a search along a constraint would mispredict half of the time. It is finite only if the
/// amount is.
double excess_of(double amount) { return 0.5 * (amount + std::abs(amount)); }

}  // namespace

Violation violation_of(const ProblemInfo& problem, double value, const double* constraints) {
  const std::span row(constraints, problem.all_constraints());
  double largest = 0;
  double total = 0;
  for (size_t k = 0; k < problem.constraints; ++k) {
    largest = std::max(largest, row[k]);
    total += excess_of(row[k] - problem.tolerance);
  }
  // A report takes the whole size of an equality that is broken.
  double stated = largest;
  double reported_sum = total;
  for (size_t k = problem.constraints; k < row.size(); ++k) {
    const double excess = excess_of(std::abs(row[k]) - problem.equality_tolerance);
    const double broken = std::abs(row[k]) * real(excess > 0);
    largest = std::max(largest, excess);
    total += excess;
    reported_sum += broken;
    // An equality may have the finer tolerance.
    stated = std::max(stated, excess > 0 && broken <= problem.tolerance ? 2 * problem.tolerance : broken);
  }
  if (!std::isfinite(total + value)) [[unlikely]] {
    const auto is_finite = [](double number) { return std::isfinite(number); };
    if (!is_finite(value) || !std::ranges::all_of(row, is_finite)) return {infinity, infinity, infinity};
  }
  if (problem.has_mean_violation) {
    stated = reported_sum / real(row.size());
    if (stated <= problem.tolerance && total > 0)
      stated = std::nextafter(problem.tolerance, infinity);  // It underflowed.
  }
  return {stated, total, largest};
}

void check_tolerances(const ProblemInfo& problem) {
  for (const double tolerance : {problem.tolerance, problem.equality_tolerance}) {
    if (!(tolerance >= 0 && tolerance < infinity))
      throw InputError("a tolerance of constraints is negative or not finite; give a number from 0 on");
  }
}

}  // namespace rookery
