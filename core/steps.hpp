// Variables that take only the multiples of a step.
#pragma once

#include <span>

#include "core/box.hpp"

namespace rookery {

/// The multiple of `step` nearest to x, halves upwards. If x is within the bounds, so is the result: a bound stands
/// in for a multiple that only round-off puts beyond it, as 0.3 does for 3 × 0.1.
double round_to_step(double x, double step, double lower, double upper);

/// Refuses steps unless there are none, or each variable has 0 or a step with a multiple within its bounds.
void check_steps(const Box& box, std::span<const double> steps);

}  // namespace rookery
