// The tables of `rookery stats` and of reports.
#pragma once

#include "runner/analysis/comparison.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// What the numbers are: errors or values, and the rules for zero and for ties.
std::string describe_measure(const Results& results);

/// A row per cell of these problems.
Table cells_table(const Results& results, std::span<const ProblemResults> problems);
/// A row per problem and a column per algorithm, as papers print it. `algorithms` is a part of the ranking.
Table means_table(const Results& results, const Comparison& comparison, std::span<const size_t> algorithms);
Table rank_sum_table(const Results& results, const Comparison& comparison);
/// Without the post-hoc test against the control, Nemenyi's is the table's only test of mean ranks.
Table control_table(const Results& results, const Comparison& comparison, bool with_post_hoc = true);
Table friedman_table(const Results& results, const Comparison& comparison);
Table ranking_table(const Results& results, const Comparison& comparison);

}  // namespace rookery
