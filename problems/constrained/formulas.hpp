// The constrained suites' formulas. Each gives a value, and a row with the inequalities and then the equalities.
#pragma once

#include "core/matrix.hpp"

namespace rookery::constrained {

/// The problem's place in its suite, from 0, and how many of its constraints are inequalities.
struct Member {
  size_t index;
  size_t inequalities;
};

using Formulas = void(Member member, const Points& points, double* values, const Rows& constraints);

Formulas cec2006_formulas, realworld_formulas;

/// Problem rc24, for one point. It writes seven inequalities.
double gripper(const double* point, double* constraints);

}  // namespace rookery::constrained
