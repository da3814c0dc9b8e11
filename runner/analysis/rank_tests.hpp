// Two-sided tests on ranks. Small samples get permutation tests, and large ones SciPy's approximations. Where
// everything ties, p is 1.
#pragma once

#include <optional>

#include "runner/analysis/permutations.hpp"
#include "runner/analysis/ranks.hpp"

namespace rookery {

struct RankSum {
  double u;    ///< Mann and Whitney's: the pairs in which the first sample is worse, with ties as halves.
  double a12;  ///< Vargha and Delaney's: the chance that a run of the first is better, with ties as halves.
  double p;    ///< Twice the smaller tail.
};

/// Exact if a sample has at most 8 runs, or if there are ties among at most 20 in all. Otherwise by the normal
/// approximation, with tie and continuity correction.
RankSum rank_sum_test(std::span<const Standing> first, std::span<const Standing> second);
/// The p of two samples of this size that lie wholly apart, without ties.
double least_rank_sum_p(size_t runs);

struct SignedRank {
  double positive = 0, negative = 0;  ///< Rank sums; zeros are dropped.
  double p = 1;                       ///< Exact up to 13 differences that are not 0, or 50 without ties and zeros.
};

/// Of second - first, so positive where the first is better. A difference in tiers outweighs any in values.
SignedRank signed_rank_test(std::span<const Standing> first, std::span<const Standing> second);

struct Friedman {
  size_t blocks = 0;
  std::vector<double> mean_ranks;
  double chi_square = 0, p = 1;  ///< With tie correction.
  double iman_davenport = not_a_number, iman_davenport_p = not_a_number;
  /// The source of every p if at most 10 blocks are not wholly tied, or 200 with two treatments.
  std::optional<ShuffledSums> permutations = {};

  /// The p of a difference in mean ranks: unadjusted, and by Nemenyi's test over all pairs.
  double post_hoc_p(size_t a, size_t b) const;
  double nemenyi_p(size_t a, size_t b) const;
  /// The least difference in mean ranks that Nemenyi's test finds at this level; NaN if it can find none.
  double critical_difference(double level) const;
};

/// There must be a block, and each holds a standing for every treatment.
Friedman friedman_test(const std::vector<std::vector<Standing>>& blocks);
/// Its mean ranks alone.
std::vector<double> mean_ranks_of(const std::vector<std::vector<Standing>>& blocks);

/// Holm's adjusted p-values, in the order given.
std::vector<double> holm(std::span<const double> p);

}  // namespace rookery
