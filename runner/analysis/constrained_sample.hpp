#pragma once

#include <array>
#include <optional>

#include "runner/archive/archive.hpp"

namespace rookery {

/// The runs of a cell as the constrained competitions report them: all that did not fail, feasible or not.
struct ConstrainedSample {
  /// `at` is the budget, or a mark that the runs have recorded.
  ConstrainedSample(const StoredCell& cell, uint64_t at);

  /// Of an even number of runs, the better of the middle two.
  const Outcome& median() const { return ranked[(ranked.size() - 1) / 2]; }

  std::vector<Outcome> ranked;  ///< Feasible ones by their value, and then the others by their violation.
  double mean_value = not_a_number, deviation = not_a_number, mean_violation = not_a_number;
  // A failed run counts against these.
  double feasible_rate = 0;
  double success_rate = not_a_number;
  std::vector<double> success_times;          ///< Ascending.
  double success_performance = not_a_number;  ///< Their mean, divided by the success rate.
  /// How many constraints the median run breaks by more than 1, by more than 0.01, and by less. Only at the end.
  std::optional<std::array<uint64_t, 3>> broken = {};
};

/// Whether its problem has constraints, or is of a suite that has.
bool is_constrained(const StoredCell& cell);

}  // namespace rookery
