#include "runner/analysis/ranks.hpp"

#include <cmath>

namespace rookery {
namespace {

/// Moves each of the ascending standings to the coarsest printed value that could stand for it. They stay ascending.
void move_to_printed_values(std::vector<Standing>& sorted) {
  const auto fineness = [&](size_t i) { return -(sorted[i].printed.below + sorted[i].printed.above); };
  std::vector<bool> is_settled(sorted.size());
  for (const size_t centre : order_by(sorted.size(), fineness)) {
    if (fineness(centre) == 0) break;
    if (is_settled[centre]) continue;
    const Standing printed = sorted[centre];
    const auto is_covered = [&](size_t i) {
      const double offset = sorted[i].value - printed.value;
      return !is_settled[i] && sorted[i].tier == printed.tier && -offset <= printed.printed.below + printed.round_off &&
             offset <= printed.printed.above + printed.round_off;
    };
    size_t first = centre;
    while (first > 0 && is_covered(first - 1)) --first;
    for (size_t i = first; i < sorted.size() && is_covered(i); ++i) {
      sorted[i].value = printed.value;
      is_settled[i] = true;
    }
  }
}

/// For the first and the last place of each group of ties, the group's other end.
std::vector<size_t> group_ends(std::vector<Standing> sorted) {
  std::vector<size_t> other_end(sorted.size());
  std::iota(other_end.begin(), other_end.end(), size_t{0});
  const auto span = [&](size_t first, size_t last) {
    if (sorted[first].tier != sorted[last].tier) return infinity;
    return sorted[first].value == sorted[last].value ? 0 : sorted[last].value - sorted[first].value;
  };
  for (const size_t gap : order_by(sorted.size() - 1, [&](size_t i) { return span(i, i + 1); })) {
    const size_t first = other_end[gap];
    const size_t last = other_end[gap + 1];
    const double round_off = std::max(sorted[first].round_off, sorted[gap + 1].round_off);
    if (span(first, last) > round_off) continue;
    sorted[first].round_off = round_off;
    other_end[first] = last;
    other_end[last] = first;
  }
  return other_end;
}

}  // namespace

double round_off_at(double size) { return std::isfinite(size) ? relative_round_off * std::abs(size) : 0; }

const char* describe_ties(bool are_strict) {
  return are_strict
             ? "In ranks, only equal numbers tie."
             : "In ranks, results tie if they differ only by round-off (1e-12 of the function value) or within an "
               "import's printed digits; --strict-ties switches this off.";
}

Ranks ranks_of(std::span<const Standing> standings) {
  if (standings.empty()) return {};
  const std::vector<size_t> order =
      order_by(standings.size(), [&](size_t i) { return std::pair(standings[i].tier, standings[i].value); });
  std::vector<Standing> sorted;
  sorted.reserve(order.size());
  for (const size_t i : order) sorted.push_back(standings[i]);
  move_to_printed_values(sorted);
  const std::vector<size_t> other_end = group_ends(std::move(sorted));

  Ranks ranks{std::vector<double>(order.size())};
  for (size_t first = 0; first < order.size(); first = other_end[first] + 1) {
    const size_t end = other_end[first] + 1;
    for (size_t i = first; i < end; ++i) ranks.of[order[i]] = real(first + 1 + end) / 2;
    ranks.tie_term += std::pow(real(end - first), 3) - real(end - first);
  }
  return ranks;
}

}  // namespace rookery
