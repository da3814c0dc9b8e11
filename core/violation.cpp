#include "core/violation.hpp"

#include <algorithm>
#include <cmath>

#include "core/error.hpp"

namespace rookery {
namespace {

/// Without a branch, which a search along a constraint would mispredict half of the time.
double excess_of(double amount) { return (amount + std::abs(amount)) / 2; }

}  // namespace

Violation violation_of(const ProblemInfo& problem, double value, const double* constraints) {
  Violation found;
  bool is_finite = std::isfinite(value);
  for (const double g : std::span(constraints, problem.constraints)) {
    is_finite &= std::isfinite(g);
    found.largest = std::max(found.largest, g);
    found.total += excess_of(g - problem.tolerance);
  }
  // A report takes the whole size of an equality that is broken.
  double reported_sum = found.total;
  double reported_largest = found.largest;
  for (const double h : std::span(constraints + problem.constraints, problem.equalities)) {
    is_finite &= std::isfinite(h);
    const double excess = excess_of(std::abs(h) - problem.equality_tolerance);
    const double broken = std::abs(h) * real(excess > 0);
    found.largest = std::max(found.largest, excess);
    found.total += excess;
    reported_sum += broken;
    reported_largest = std::max(reported_largest, broken);
  }
  if (!is_finite) return {infinity, infinity, infinity};
  found.stated = problem.has_mean_violation ? reported_sum / real(problem.all_constraints()) : reported_largest;
  // A mean can underflow, and an equality can have the finer tolerance.
  if (found.total > 0 && found.stated <= problem.tolerance) [[unlikely]] {
    found.stated = std::nextafter(problem.tolerance, infinity);
  }
  return found;
}

void check_tolerances(const ProblemInfo& problem) {
  for (const double tolerance : {problem.tolerance, problem.equality_tolerance}) {
    if (!(tolerance >= 0 && tolerance < infinity))
      throw InputError("a tolerance of constraints is negative or not finite; give a number from 0 on");
  }
}

}  // namespace rookery
