#include "runner/analysis/rank_tests.hpp"

#include <algorithm>
#include <array>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <numeric>

namespace rookery {
namespace {

namespace math = boost::math;
using InDoubles = math::policies::policy<math::policies::promote_double<false>>;
const math::normal_distribution<double, InDoubles> normal;

double two_sided(double z) { return std::min(1.0, 2 * math::cdf(math::complement(normal, z))); }

/// The exact p, from the ranks of both samples, of which the first `count` are one sample's.
double exact_rank_sum_p(std::vector<double> ranks, size_t count) {
  if (2 * count > ranks.size()) {
    std::ranges::reverse(ranks);
    count = ranks.size() - count;
  }
  const auto lower_tail = [&] {
    return rank_sum_tail(ranks, count, std::accumulate(ranks.data(), ranks.data() + count, 0.0));
  };
  // Ties make the distribution lopsided, so either tail may be the smaller.
  const double lower = lower_tail();
  for (double& rank : ranks) rank = real(ranks.size() + 1) - rank;
  return std::min(1.0, 2 * std::min(lower, lower_tail()));
}

RankTable rank_table_of(const std::vector<std::vector<Standing>>& blocks) {
  RankTable table;
  table.reserve(blocks.size());
  for (const std::vector<Standing>& block : blocks) table.push_back(ranks_of(block).of);
  return table;
}

/// The chance that shuffled rows are all alike, given that they hold the same ranks.
double chance_of_agreement(const RankTable& table) {
  std::vector<double> row = table.front();
  std::ranges::sort(row);
  return std::pow(distinct_orders(row), 1 - real(table.size()));
}

/// The difference of two rank sums. Rounding restores it exactly.
double rank_sum_gap(const Friedman& test, size_t a, size_t b) {
  return std::round(2 * std::abs(test.mean_ranks[a] - test.mean_ranks[b]) * real(test.blocks)) / 2;
}

/// The chance that the range of k standard normals exceeds q. Boost has no such distribution; the trapezoid rule
/// converges geometrically on this integrand.
double range_tail(double q, size_t k) {
  constexpr double step = 1.0 / 16;
  double total = 0;
  for (int i = -160; i <= 320; ++i) {
    const double below = math::cdf(normal, i * step);
    const double all_within = real(k - 1) * std::log1p(-math::cdf(normal, i * step - q) / below);
    total -= math::pdf(normal, i * step) * std::pow(below, real(k - 1)) * std::expm1(all_within);
  }
  return std::min(1.0, real(k) * total * step);
}

double rank_error(const Friedman& test) {
  const double k = real(test.mean_ranks.size());
  return std::sqrt(k * (k + 1) / (6 * real(test.blocks)));
}

}  // namespace

RankSum rank_sum_test(std::span<const Standing> first, std::span<const Standing> second) {
  std::vector<Standing> both(first.begin(), first.end());
  both.insert(both.end(), second.begin(), second.end());
  const Ranks ranks = ranks_of(both);
  const double m = real(first.size());
  const double pairs = m * real(second.size());
  const double n = real(both.size());
  const double u = std::accumulate(ranks.of.begin(), ranks.of.begin() + std::ssize(first), 0.0) - m * (m + 1) / 2;
  if (std::min(first.size(), second.size()) <= 8 || (ranks.tie_term > 0 && both.size() <= 20))
    return {u, 1 - u / pairs, exact_rank_sum_p(ranks.of, first.size())};
  const double variance = pairs / 12 * (n + 1 - ranks.tie_term / (n * (n - 1)));
  return {u, 1 - u / pairs, variance > 0 ? two_sided((std::abs(u - pairs / 2) - 0.5) / std::sqrt(variance)) : 1};
}

double least_rank_sum_p(size_t runs) {
  std::vector<Standing> all(2 * runs);
  for (size_t i = 0; i < all.size(); ++i) all[i].value = real(i);
  return rank_sum_test(std::span(all).first(runs), std::span(all).last(runs)).p;
}

SignedRank signed_rank_test(std::span<const Standing> first, std::span<const Standing> second) {
  std::vector<Standing> sizes;
  std::vector<bool> is_positive;
  for (size_t i = 0; i < first.size(); ++i) {
    const Ranks pair = ranks_of(std::array{first[i], second[i]});
    if (pair.tie_term > 0) continue;
    is_positive.push_back(pair.of[0] < pair.of[1]);
    sizes.push_back({0, first[i].tier == second[i].tier ? std::abs(second[i].value - first[i].value) : infinity,
                     std::max(first[i].round_off, second[i].round_off)});
  }
  const Ranks ranks = ranks_of(sizes);
  SignedRank result;
  for (size_t i = 0; i < sizes.size(); ++i) (is_positive[i] ? result.positive : result.negative) += ranks.of[i];
  if (sizes.empty()) return result;

  const double smaller = std::min(result.positive, result.negative);
  const double n = real(sizes.size());
  if (sizes.size() <= (sizes.size() < first.size() || ranks.tie_term > 0 ? 13U : 50U)) {
    result.p = std::min(1.0, 2 * signed_rank_tail(ranks.of, smaller));
  } else {
    result.p =
        two_sided((n * (n + 1) / 4 - smaller) / std::sqrt((n * (n + 1) * (2 * n + 1) - ranks.tie_term / 2) / 24));
  }
  return result;
}

std::vector<double> mean_ranks_of(const std::vector<std::vector<Standing>>& blocks) {
  std::vector<double> ranks = column_sums(rank_table_of(blocks));
  for (double& rank : ranks) rank /= real(blocks.size());
  return ranks;
}

Friedman friedman_test(const std::vector<std::vector<Standing>>& blocks) {
  Friedman test{blocks.size(), mean_ranks_of(blocks)};
  const RankTable table = rank_table_of(blocks);
  const double n = real(blocks.size());
  const double k = real(test.mean_ranks.size());
  // Sums of squares about the middle rank; they are exact, so that full agreement is recognised.
  double total = 0;
  RankTable informative;
  for (const std::vector<double>& row : table) {
    const double spread = sum_of_squares(row) - k * square((k + 1) / 2);
    total += spread;
    if (spread > 0) informative.push_back(row);
  }
  const double between = sum_of_squares(column_sums(table)) - k * square(n * (k + 1) / 2);
  if (between > 0) {
    test.chi_square = (k - 1) * between / total;
    test.p = math::cdf(math::complement(math::chi_squared_distribution<double, InDoubles>(k - 1), test.chi_square));
  }
  if (k >= 2 && informative.size() <= (k == 2 ? 200U : 10U)) {
    if (informative.empty()) informative = {table.front()};
    test.p = upper_tail(test.permutations.emplace(informative).squares, sum_of_squares(column_sums(informative)));
  }
  if (n < 2 || k < 2) return test;
  test.iman_davenport = between > 0 ? (n - 1) * between / (n * total - between) : 0;
  if (test.permutations) {
    test.iman_davenport_p = test.p;  // The two statistics rise together, so they have one permutation test.
  } else if (std::isinf(test.iman_davenport)) {
    test.iman_davenport_p = chance_of_agreement(table);
  } else {
    const math::fisher_f_distribution<double, InDoubles> f(k - 1, (k - 1) * (n - 1));
    test.iman_davenport_p = math::cdf(math::complement(f, test.iman_davenport));
  }
  return test;
}

double Friedman::post_hoc_p(size_t a, size_t b) const {
  if (permutations) return std::min(1.0, 2 * upper_tail(permutations->difference, rank_sum_gap(*this, a, b)));
  return two_sided(std::abs(mean_ranks[a] - mean_ranks[b]) / rank_error(*this));
}

double Friedman::nemenyi_p(size_t a, size_t b) const {
  if (mean_ranks[a] == mean_ranks[b]) return 1;
  if (permutations) return upper_tail(permutations->range, rank_sum_gap(*this, a, b));
  return range_tail(std::sqrt(2.0) * std::abs(mean_ranks[a] - mean_ranks[b]) / rank_error(*this), mean_ranks.size());
}

double Friedman::critical_difference(double level) const {
  if (permutations) {
    for (const auto& [gap, chance] : permutations->range) {
      if (upper_tail(permutations->range, gap) < level) return gap / real(blocks);
    }
    return not_a_number;
  }
  double low = 0;
  double high = 16;
  for (int halving = 0; halving < 52; ++halving) {
    const double middle = (low + high) / 2;
    (range_tail(middle, mean_ranks.size()) > level ? low : high) = middle;
  }
  return low / std::sqrt(2.0) * rank_error(*this);
}

std::vector<double> holm(std::span<const double> p) {
  std::vector<double> adjusted(p.size());
  double running = 0;
  size_t left = p.size();
  for (const size_t i : order_by(p.size(), [&](size_t j) { return p[j]; }))
    adjusted[i] = running = std::clamp(real(left--) * p[i], running, 1.0);
  return adjusted;
}

}  // namespace rookery
