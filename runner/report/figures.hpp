// The figures of a report. `order` lists the algorithms from the best on, and fixes each one's colour.
#pragma once

#include "runner/analysis/comparison.hpp"
#include "runner/report/figure.hpp"

namespace rookery {

/// Problems that are shown together: a suite at one dimension.
struct ProblemGroup {
  std::string title;
  std::vector<const ProblemResults*> problems;
};

std::vector<ProblemGroup> group_problems(const Results& results);

// A figure for which there is no data is empty.
Figure critical_difference_figure(const Results& results, const Comparison& comparison);
Figure rank_map_figure(const Results& results, const ProblemGroup& group, std::span<const size_t> order);
Figure running_time_figure(const Results& results, const ProblemGroup& group, std::span<const size_t> order);
Figure convergence_figure(const Results& results, const ProblemResults& problem, std::span<const size_t> order);
Figure box_figure(const Results& results, const ProblemResults& problem, std::span<const size_t> order);
/// `problems` are the dimensions of one problem.
Figure scalability_figure(const Results& results, std::span<const ProblemResults* const> problems,
                          std::span<const size_t> order);

}  // namespace rookery
