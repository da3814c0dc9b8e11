// The competitions' own scores, each over the problems of its suite that every algorithm entered.
#pragma once

#include "runner/analysis/results.hpp"

namespace rookery {

struct Scores {
  std::vector<double> by_algorithm;  ///< Higher is better. Empty if no problem counts.
  size_t counted = 0, left_out = 0;  ///< Problems of the suite.
  std::string departures;            ///< From the competition's protocol; empty if there are none.
};

/// 50·SEmin/SE + 50·SRmin/SR, where SE and SR sum the mean errors and their ranks with the weights 0.1, 0.2, 0.3 and
/// 0.4 for D = 10, 30, 50 and 100.
Scores cec2017_scores(const Results& results);

/// The runs of other algorithms that an algorithm's runs beat: solved ones by their time, the others by their error.
/// Problems with unequal numbers of runs, or unknown times, are left out.
Scores cec2022_scores(const Results& results);

}  // namespace rookery
