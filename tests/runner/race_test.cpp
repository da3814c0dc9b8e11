// The expected scores are those of the organisers' script of 2024, and of the text of their report of 2026.
#include "runner/analysis/race.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "core/random.hpp"

namespace rookery {
namespace {

using Tally = std::vector<double>;

TEST(Race, ScoresRunsThatDiffer) {
  const RaceScores scores = score_race({{9, 4, 1, 0},
                                        {8, 6, 5, 3},
                                        {3, 2, 2, 2},
                                        {20, 9, 7, 1},
                                        {7, 3, 0, 0},
                                        {30, 20, 12, 12},
                                        {4, 4, 4, 4},
                                        {9, 8, 6, 6},
                                        {50, 10, 2, 1},
                                        {9, 9, 6, 6},
                                        {6, 5, 5, 5},
                                        {40, 30, 9, 8}},
                                       6);
  EXPECT_EQ(scores.u_as_listed, (Tally{13, 16, 7, 12, 8, 4}));
  EXPECT_EQ(scores.rank_points, (Tally{5, 6, 2, 4, 3, 1}));
  EXPECT_EQ(scores.u, (Tally{12.5, 15.5, 7.5, 12, 8.5, 4}));
  EXPECT_EQ(scores.accuracy, (Tally{16.5, 15.5, 10.5, 7.5, 11, 5}));
  EXPECT_EQ(scores.speed, (Tally{12, 13.5, 9, 14.5, 8.5, 8.5}));
}

TEST(Race, ScoresRunsThatAllSolveTheFunction) {
  const std::vector<double> usual = {5, 1, 0, 0};
  const RaceScores scores = score_race({usual,
                                        usual,
                                        usual,
                                        usual,
                                        {5, 1, 9e-9, 9e-9},
                                        usual,
                                        {5, 2e-9, 2e-9, 2e-9},
                                        {5, 1, 1, 0},
                                        {5, 0, 0, 0},
                                        usual,
                                        usual,
                                        {5, 1, 1, 1e-9}},
                                       6);
  EXPECT_EQ(scores.u_as_listed, (Tally{16, 12, 8, 11, 12, 1}));
  EXPECT_EQ(scores.rank_points, (Tally{6, 4, 2, 3, 5, 1}));
  EXPECT_EQ(scores.u, (Tally{10, 10, 10, 10, 15, 5}));
}

TEST(Race, HandsOutOnePointAPair) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const size_t algorithms = 1 + random.index(5);
    const size_t runs = 1 + random.index(6);
    std::vector<std::vector<double>> errors(algorithms * runs, {9});
    for (std::vector<double>& run : errors) {
      while (run.size() < 6) run.push_back(std::max(0.0, run.back() - real(random.index(4))));
    }
    const RaceScores scores = score_race(errors, algorithms);
    const auto total = [](const Tally& points) { return std::accumulate(points.begin(), points.end(), 0.0); };
    const double all = real(errors.size());
    EXPECT_EQ(total(scores.u), all * (all - real(runs)) / 2);
    EXPECT_EQ(total(scores.u_as_listed), total(scores.u));
    EXPECT_EQ(total(scores.accuracy), all * (all - 1) / 2);
    EXPECT_EQ(total(scores.speed), total(scores.accuracy));
  }
}

}  // namespace
}  // namespace rookery
