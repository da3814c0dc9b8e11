// Which evaluated points a recording looks at.
#pragma once

#include "runner/plan/planned_cell.hpp"

namespace rookery {

struct Sampling {
  Sampling(const PlannedCell& cell, const Recording& recording);

  /// The evaluations before the k-th sampled group, and before the k-th point of the history.
  uint64_t before_group(uint64_t k) const { return group_size * spread(k, groups, budget / group_size); }
  uint64_t before_point(uint64_t k) const { return spread(k, points, budget); }

  uint64_t budget;
  uint64_t group_size;  ///< Consecutive points that stand for a population.
  uint64_t groups = 0;
  uint64_t points = 0;
  uint64_t values = 0;  ///< In all the series together.

 private:
  /// The k-th of `count` even places among `total`, from the first to the last.
  static uint64_t spread(uint64_t k, uint64_t count, uint64_t total) {
    return count > 1 ? k * (total - 1) / (count - 1) : 0;
  }
};

}  // namespace rookery
