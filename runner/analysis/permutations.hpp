// What ranks do when chance alone assigns them. The tests of small samples rest on this. Ranks may be tied.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "core/numbers.hpp"

namespace rookery {

/// The chance of each value of a statistic. Ranks are multiples of a half, so their sums and squares are exact keys.
using Distribution = std::map<double, double>;

/// The chance of at least this value.
double upper_tail(const Distribution& distribution, double value);

/// Where there are too many arrangements to count, this many are drawn from a fixed stream, the observed one included.
inline constexpr size_t drawn_arrangements = 100'000;

/// The chance that `count` of the ranks, taken at random, sum to at most `sum`. It is drawn above 1000 ranks.
double rank_sum_tail(std::vector<double> ranks, size_t count, double sum);

/// The chance that random signs give a sum of positive ranks of at most `sum`.
double signed_rank_tail(std::span<const double> ranks, double sum);

/// A row of ranks for each block, with a column for each treatment.
using RankTable = std::vector<std::vector<double>>;

/// In how many ways an ascending row can be ordered.
double distinct_orders(const std::vector<double>& row);
std::vector<double> column_sums(const RankTable& table);
double sum_of_squares(std::span<const double> numbers);

/// Statistics of the column sums when each row is shuffled.
struct ShuffledSums {
  explicit ShuffledSums(const RankTable& table);

  Distribution squares;     ///< The sum of their squares.
  Distribution range;       ///< The largest less the smallest.
  Distribution difference;  ///< One given column less another. It is always counted.
  bool is_drawn = false;
};

}  // namespace rookery
