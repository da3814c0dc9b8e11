// Summaries and tests, in full.
#pragma once

#include "runner/report/presentation.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// What the numbers are: errors or values, and the rules for zero and for ties.
std::string describe_measure(const Results& results);

/// A row per cell.
Table cells_table(const Presentation& shown);
/// A row per problem and a column per algorithm, from the best on. Deviations and signs are only in the suffixes.
Table plain_means_table(const Presentation& shown);
Table rank_sum_table(const Presentation& shown);
/// Without the post-hoc test against the control, Nemenyi's is the table's only test of mean ranks.
Table control_table(const Presentation& shown, bool with_post_hoc = true);
Table friedman_table(const Presentation& shown);
Table ranking_table(const Presentation& shown);

}  // namespace rookery
