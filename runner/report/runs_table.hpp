#pragma once

#include "runner/analysis/cautions.hpp"
#include "runner/archive/archive.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// A row per run, with the columns of /runs.
inline Table runs_table(const std::vector<const StoredCell*>& cells) {
  Table table{.notes = cautions_on(cells)};
  const RunRecord blank;
  visit_run(blank.cell, blank.run, [&](const char* name, const auto& /*field*/) { table.columns.emplace_back(name); });
  for (const StoredCell* cell : cells) {
    for (const auto& [seed, run] : cell->runs) {
      std::vector<Entry>& row = table.rows.emplace_back();
      row.reserve(table.columns.size());
      visit_run(*cell, run, [&](const char* /*name*/, const auto& field) { row.emplace_back(field).digits = 10; });
    }
  }
  return table;
}

}  // namespace rookery
