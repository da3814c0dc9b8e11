// Ranks in which numbers tie unless they are known to differ.
#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "core/numbers.hpp"

namespace rookery {

/// Two results differ only by round-off if they are within this share of their size.
inline constexpr double relative_round_off = 1e-12;

/// How far a result may have been from the number that was printed for it.
struct Rounding {
  double below = 0, above = 0;

  /// The same for the negated number.
  Rounding mirrored_if(bool is_negated) const { return is_negated ? Rounding{above, below} : *this; }
};

/// What is ranked: by the tier, then by the value; lower is better. Tiers set failures apart.
struct Standing {
  double tier = 0, value = 0;
  double round_off = 0;  ///< A difference of at most this size is none.
  Rounding printed = {};
};

/// The round-off of numbers of this size; 0 for one that is not finite.
double round_off_at(double size);

/// The rule for ties, as a note.
const char* describe_ties(bool are_strict);

struct Ranks {
  std::vector<double> of;  ///< From 1; ties share their mean.
  double tie_term = 0;     ///< Σ(t³ - t) over the groups of t ties.
};

/// A printed value, the coarsest first, ties with all that it could stand for. Then neighbours tie, the closest first,
/// while their group spans no more than the round-off. So a chain of near values never ties its distant ends.
Ranks ranks_of(std::span<const Standing> standings);

/// The indices 0, ..., count - 1 by ascending key; equal keys keep their order.
std::vector<size_t> order_by(size_t count, const auto& key) {
  std::vector<size_t> order(count);
  std::iota(order.begin(), order.end(), size_t{0});
  std::ranges::stable_sort(order, {}, key);
  return order;
}

}  // namespace rookery
