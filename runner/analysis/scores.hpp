// The competitions' own scores, each over the problems of its suite that every algorithm entered.
#pragma once

#include "runner/analysis/results.hpp"

namespace rookery {

struct Scores {
  std::vector<double> by_algorithm;  ///< Higher is better, unless it says otherwise. Empty if no problem counts.
  size_t counted = 0, left_out = 0;  ///< Problems of the suite.
  std::string departures;            ///< From the competition's protocol; empty if there are none.
  std::string remark;
};

/// 50·SEmin/SE + 50·SRmin/SR, where SE and SR sum the mean errors and their ranks with the weights 0.1, 0.2, 0.3 and
/// 0.4 for D = 10, 30, 50 and 100.
Scores cec2017_scores(const Results& results);

/// The runs of other algorithms that an algorithm's runs beat: solved ones by their time, the others by their error.
/// Problems with unequal numbers of runs, or unknown times, are left out.
Scores cec2022_scores(const Results& results);

/// The correct digits of a result of CEC2019, from 0 to 10.
size_t correct_digits(const Run& run);
/// Their mean in the better half of the runs.
double digit_score(const StoredCell& cell);
/// The sum of that over the functions.
Scores cec2019_scores(const Results& results);

/// 50·SNEmin/SNE + 50·SRmin/SR, from the best runs' errors as shares of the largest, and the ranks of the mean errors.
Scores cec2021_scores(const Results& results);

/// Those of `score_race`, summed over the functions of CEC2017, with the algorithms listed in `order`.
/// Without the 1000 marks they are approximated from the hundredths of the budget, if that is allowed.
struct SpeedScores : Scores {
  std::vector<double> u_as_listed, rank_points, accuracy, speed;
};
SpeedScores cec2024_scores(const Results& results, const std::vector<size_t>& order, bool may_approximate);

/// From 0 to 1, and lower is better: 0.5, 0.3 and 0.2 of where the best, the mean and the median lie between those of
/// the other algorithms.
Scores realworld_scores(const Results& results);

}  // namespace rookery
