#pragma once

#include <algorithm>

#include "runner/archive/archive.hpp"

namespace rookery {

/// Lower is better: feasible runs go by their value, and then the others by their violation.
inline std::pair<double, double> merit_of(const Cell& cell, const Outcome& run) {
  return {run.is_feasible() ? 0 : run.violation, cell.maximises() ? -run.best_value : run.best_value};
}

/// The runs that did not fail, from the best on.
inline std::vector<const StoredRun*> ranked_runs(const StoredCell& cell) {
  std::vector<const StoredRun*> runs;
  for (const auto& [seed, run] : cell.runs) {
    if (!run.failed() && !cell.is_summary()) runs.push_back(&run);
  }
  std::ranges::stable_sort(runs, {}, [&](const StoredRun* run) { return merit_of(cell, *run); });
  return runs;
}

}  // namespace rookery
