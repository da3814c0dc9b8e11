#include "runner/analysis/permutations.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "core/random.hpp"

namespace rookery {
namespace {

constexpr uint64_t arrangement_stream = 1;

size_t in_halves(double rank) { return static_cast<size_t>(2 * rank); }

double drawn_rank_sum_tail(const std::vector<double>& ranks, size_t count, double sum) {
  Random random(arrangement_stream);
  std::vector<size_t> halves(ranks.size());
  std::ranges::transform(ranks, halves.begin(), in_halves);
  size_t hits = 1;
  for (size_t draw = 1; draw < drawn_arrangements; ++draw) {
    random.sample(halves, count);
    hits += std::accumulate(halves.data(), halves.data() + count, size_t{0}) <= in_halves(sum) ? 1 : 0;
  }
  return real(hits) / real(drawn_arrangements);
}

/// The chance of each set of column sums, ascending; nothing if that takes too long. The rows are ascending.
std::optional<std::map<std::vector<double>, double>> counted_sums(const RankTable& rows) {
  double steps_left = 1e6;
  std::map<std::vector<double>, double> chances = {{rows.front(), 1}};
  for (std::vector<double> row : std::span(rows).subspan(1)) {
    const double orders = distinct_orders(row);
    steps_left -= orders * real(chances.size());
    if (steps_left < 0) return std::nullopt;
    std::map<std::vector<double>, double> next;
    std::vector<double> extended(row.size());
    for (const auto& [sums, chance] : chances) {
      for (bool has_more = true; has_more; has_more = std::ranges::next_permutation(row).found) {
        std::ranges::transform(sums, row, extended.begin(), std::plus());
        std::ranges::sort(extended);
        next[extended] += chance / orders;
      }
    }
    chances = std::move(next);
  }
  return chances;
}

Distribution difference_of_two_sums(const RankTable& rows) {
  Distribution total = {{0, 1}};
  for (const std::vector<double>& row : rows) {
    Distribution steps;
    for (size_t a = 0; a < row.size(); ++a) {
      for (size_t b = 0; b < row.size(); ++b) {
        if (a != b) steps[row[a] - row[b]] += 1 / real(row.size() * (row.size() - 1));
      }
    }
    Distribution next;
    for (const auto& [before, chance] : total) {
      for (const auto& [step, share] : steps) next[before + step] += chance * share;
    }
    total = std::move(next);
  }
  return total;
}

}  // namespace

double upper_tail(const Distribution& distribution, double value) {
  const auto first = distribution.lower_bound(value);
  if (first == distribution.begin()) return 1;
  double tail = 0;
  for (auto entry = first; entry != distribution.end(); ++entry) tail += entry->second;
  return std::min(1.0, tail);
}

double rank_sum_tail(std::vector<double> ranks, size_t count, double sum) {
  std::ranges::sort(ranks);
  if (ranks.size() > 1000) return drawn_rank_sum_tail(ranks, count, sum);
  // ways[c][s] counts the choices of c ranks, among those so far, that sum to s halves.
  std::vector<std::vector<double>> ways(count + 1, std::vector<double>(in_halves(sum) + 1));
  ways[0][0] = 1;
  for (const double rank : ranks) {
    const size_t step = in_halves(rank);
    for (size_t c = count; c > 0; --c) {
      const size_t end = std::min(ways[c].size(), c * step + 1);
      for (size_t total = step; total < end; ++total) ways[c][total] += ways[c - 1][total - step];
    }
  }
  double choices = 1;
  for (size_t c = 0; c < count; ++c) choices = choices * real(ranks.size() - c) / real(c + 1);
  return std::accumulate(ways[count].begin(), ways[count].end(), 0.0) / choices;
}

double signed_rank_tail(std::span<const double> ranks, double sum) {
  std::vector<double> chances(in_halves(sum) + 1);
  chances[0] = 1;
  for (const double rank : ranks) {
    const size_t step = in_halves(rank);
    for (size_t total = chances.size(); total-- > 0;) {
      chances[total] = (chances[total] + (total >= step ? chances[total - step] : 0)) / 2;
    }
  }
  return std::accumulate(chances.begin(), chances.end(), 0.0);
}

double distinct_orders(const std::vector<double>& row) {
  double orders = 1;
  for (size_t i = 0, repeats = 0; i < row.size(); ++i) {
    repeats = i > 0 && row[i] == row[i - 1] ? repeats + 1 : 1;
    orders = orders * real(i + 1) / real(repeats);
  }
  return orders;
}

std::vector<double> column_sums(const RankTable& table) {
  std::vector<double> sums(table.front().size());
  for (const std::vector<double>& row : table) std::ranges::transform(sums, row, sums.begin(), std::plus());
  return sums;
}

double sum_of_squares(std::span<const double> numbers) {
  return std::inner_product(numbers.begin(), numbers.end(), numbers.begin(), 0.0);
}

ShuffledSums::ShuffledSums(const RankTable& table) {
  // In this order the result depends on neither the treatments' nor the blocks' names.
  RankTable rows = table;
  for (std::vector<double>& row : rows) std::ranges::sort(row);
  std::ranges::sort(rows);
  difference = difference_of_two_sums(rows);

  const auto add = [&](const std::vector<double>& sums, double chance) {
    squares[sum_of_squares(sums)] += chance;
    range[std::ranges::max(sums) - std::ranges::min(sums)] += chance;
  };
  if (const auto chances = counted_sums(rows)) {
    for (const auto& [sums, chance] : *chances) add(sums, chance);
    return;
  }
  is_drawn = true;
  Random random(arrangement_stream);
  std::vector<double> sums = column_sums(table);
  std::vector<size_t> order(sums.size());
  std::iota(order.begin(), order.end(), size_t{0});
  for (size_t draw = 0; draw < drawn_arrangements; ++draw) {
    add(sums, 1 / real(drawn_arrangements));
    std::ranges::fill(sums, 0);
    for (const std::vector<double>& row : rows) {
      random.shuffle(order);
      for (size_t j = 0; j < sums.size(); ++j) sums[j] += row[order[j]];
    }
  }
}

}  // namespace rookery
