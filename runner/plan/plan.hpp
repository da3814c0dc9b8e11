#pragma once

#include "runner/archive/records.hpp"
#include "runner/plan/catalog.hpp"

namespace rookery {

struct PlannedCell : Cell {
  std::shared_ptr<const ChosenAlgorithm> chosen;
  std::shared_ptr<const Problem> instance;
  std::shared_ptr<const std::vector<uint64_t>> seeds;  ///< Ascending.
};

/// A sweep that has been checked in full, with its problems set up. It refers to its catalog.
struct Plan {
  std::vector<PlannedCell> cells;  ///< In the order of an archive.
  std::string resolved_sweep;      ///< A sweep file with every default spelt out.

  uint64_t run_count() const;
};

/// Throws an InputError for anything that could not run. Notices and warnings go to the monitor.
Plan make_plan(const Sweep& sweep, const Catalog& catalog);

/// One run of a plan.
struct Task {
  const PlannedCell* cell;
  uint64_t seed;
  bool is_former = false;  ///< Its cell was begun by a former version of the algorithm, which must do this run too.
};

}  // namespace rookery
