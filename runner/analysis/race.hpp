// The scores of the competitions since 2024, on one function. They reward both speed and accuracy.
#pragma once

#include <vector>

#include "core/numbers.hpp"

namespace rookery {

/// By algorithm. Higher is better.
struct RaceScores {
  std::vector<double> u;                ///< Of 2024 and 2025: the pairs of runs that it wins, with ties as halves.
  std::vector<double> u_as_listed;      ///< By the organisers' scripts, in which a tie goes to the earlier algorithm.
  std::vector<double> rank_points;      ///< Of that; the number of algorithms for the best, down to 1.
  std::vector<double> accuracy, speed;  ///< Their sum is the score of 2026.
};

/// `errors` has a row for each run, with its errors at the marks. The algorithms follow each other, with equally many
/// runs. Errors below 1e-8 count as 0, and final errors within `round_off` tie wherever ties are shared.
RaceScores score_race(std::vector<std::vector<double>> errors, size_t algorithms, double round_off = 0);

}  // namespace rookery
