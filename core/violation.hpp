#pragma once

#include "core/problem.hpp"

namespace rookery {

/// How far a point is from feasible. All three are infinite if its value or a constraint is not finite.
struct Violation {
  double stated = 0;   ///< What a run reports. It is within the problem's `tolerance` exactly if the point is feasible.
  double total = 0;    ///< The sum of the amounts beyond the tolerances, φ. It is 0 exactly if the point is feasible.
  double largest = 0;  ///< What a penalty multiplies: the largest inequality, or amount beyond an equality's tolerance.
};

Violation violation_of(const ProblemInfo& problem, double value, const double* constraints);

/// Refuses tolerances that are negative or not finite.
void check_tolerances(const ProblemInfo& problem);

}  // namespace rookery
