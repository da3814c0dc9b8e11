// The tables that set a paper's numbers beside ours. Those for people leave out what would be empty.
#pragma once

#include <cmath>

#include "runner/studies/reproduction.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// Empty for NaN.
inline Entry entry_if_known(double number, int digits) { return std::isnan(number) ? Entry() : Entry(number, digits); }

Table findings_table(const std::vector<Finding>& findings, bool is_for_people);
/// Counts of verdicts for each label and reading. A cell that several tables print counts once.
Table verdicts_table(const Reproduction& reproduction);
/// The same for each reading.
Table totals_table(const Reproduction& reproduction);
/// What was inferred in the cells that ran.
Table readings_table(const Reproduction& reproduction);

/// For each table, the order of the algorithms by published means and by ours.
Table rankings_table(const Reproduction& reproduction);
/// Friedman's mean ranks and counts of best means, where the paper prints them.
Table mean_ranks_table(const Reproduction& reproduction);

/// One row for each rank-sum test.
Table rank_sums_table(const Reproduction& reproduction);
/// The same in the shapes of the paper's tables.
std::vector<Table> rank_sum_grids(const Reproduction& reproduction);
/// The signs of those tests, counted.
Table wins_table(const Reproduction& reproduction);

/// The printed designs, evaluated on the standard problems.
Table designs_table(const Reproduction& reproduction, const Catalog& catalog);
Table design_vectors_table(const Reproduction& reproduction);

/// The constrained champions' medians, and their rates of feasibility and success.
Table medians_table(const Reproduction& reproduction);

/// Run times as ratios between algorithms.
Table time_ratios_table(const Reproduction& reproduction, const Catalog& catalog);

/// All of them, from the cells to the totals.
std::vector<NamedTable> reproduction_tables(const Reproduction& reproduction, const Catalog& catalog,
                                            bool is_for_people);

}  // namespace rookery
