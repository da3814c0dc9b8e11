#pragma once

#include "runner/analysis/sample.hpp"

namespace rookery {

/// The two-sided p of Welch's t-test, which needs only means, deviations and counts. Means that tie give 1. It is NaN
/// if a deviation is not known, or if a sample's mean leaves out failed or infeasible runs.
double welch_p(const Sample& first, const Sample& second);

}  // namespace rookery
