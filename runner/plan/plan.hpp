#pragma once

#include "runner/plan/planned_cell.hpp"

namespace rookery {

/// A sweep that has been checked in full, with its problems set up. It refers to its catalog.
struct Plan {
  const Catalog* catalog;
  std::vector<PlannedCell> cells;  ///< In the order of an archive.
  std::string resolved_sweep;      ///< A sweep file with every default spelt out.

  uint64_t run_count() const;
};

/// Throws an InputError for anything that could not run. Notices and warnings go to the monitor.
Plan make_plan(const Sweep& sweep, const Catalog& catalog);

}  // namespace rookery
