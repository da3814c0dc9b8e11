// A run's result at the competitions' marks.
#pragma once

#include "runner/archive/archive.hpp"

namespace rookery {

/// The result's values after each of `count` equal parts of the budget, from the series of marks or else from the
/// checkpoints. Empty unless the trace has them all.
std::vector<double> values_at_marks(const Trace& trace, uint64_t budget, size_t count = mark_count);

/// A run's result as it stood at one mark, feasible or not. Refuses a run that has not recorded that mark.
Outcome outcome_at_mark(const StoredCell& cell, const StoredRun& run, uint64_t evaluations);

}  // namespace rookery
