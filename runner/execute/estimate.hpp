#pragma once

#include "runner/plan/plan.hpp"

namespace rookery {

struct Estimate {
  double seconds = 0;
  double bytes = 0;
  size_t untimed_runs = 0;  ///< On users' problems, which are not tried out.
};

/// From shortened runs of a sample of the cells, which take about a second in all.
Estimate estimate(const Catalog& catalog, const std::vector<Task>& tasks, size_t threads);

}  // namespace rookery
