#pragma once

#include "runner/analysis/sample.hpp"

namespace rookery {

enum class Change : std::uint8_t { identical, changed, better, worse, missing, failed };

/// What became of one cell of a baseline.
struct CellChange {
  const StoredCell* cell = nullptr;
  Change change = Change::missing;
  std::string detail = {};
  double baseline_median = not_a_number, candidate_median = not_a_number;
  double a12 = not_a_number, p = not_a_number, p_holm = not_a_number;

  const char* word() const;
  bool fails(bool exact) const;
};

struct Regression {
  std::vector<CellChange> cells;
  std::vector<std::string> notes;
};

/// Cells that differ get a rank-sum test, with Holm's correction over all of them. `measure` is the baseline's.
Regression find_changes(const std::vector<const StoredCell*>& baseline, const Archive& candidate,
                        const Measure& measure, double level);

}  // namespace rookery
