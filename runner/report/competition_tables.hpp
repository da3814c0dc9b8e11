// What the competitions ask to see.
#pragma once

#include "runner/analysis/scores.hpp"
#include "runner/report/paper_tables.hpp"

namespace rookery {

/// Adds a column to a table whose rows are the algorithms in this order, and notes on what the score covers.
void add_scores(Table& table, const char* column, const Scores& scores, const std::vector<size_t>& order,
                bool strict_ties, bool is_lower_better = false);

/// A row for each algorithm, with its mean rank and the score of each competition whose suite it has run.
Table scores_table(const Presentation& shown, bool may_approximate = true);

/// CEC2019's count of runs by their correct digits.
Table digits_table(const Presentation& shown);

/// The results of the constrained problems over all runs, and their rates. Programs get both in one table.
std::vector<Table> constrained_tables(const Presentation& shown, const TableOptions& options);

}  // namespace rookery
