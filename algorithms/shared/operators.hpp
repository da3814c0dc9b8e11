// Operators and parameters that several families use.
#pragma once

#include "algorithms/shared/population.hpp"
#include "core/simd/row_math.hpp"

namespace rookery {

inline constexpr auto levy_index = real_parameter({"levy_index", "beta"}, 1.5, {0.3, 1.99}, "Index of the Lévy steps");

enum class Update : std::uint8_t { in_place, generational };

inline constexpr auto update = choice_parameter(
    "update", Update::in_place, "in_place|generational",
    "Whether a member sees the moves made before it in its generation, or all move first and are evaluated as a batch");

/// Whether a member's trial is still there when its next is built. One shared row is kinder to the cache.
enum class Trials : std::uint8_t { shared, kept };

/// One generation: `build(i, trial)` makes member i's trial and `select(i, trial, cost)` acts on its cost.
void breed(Search& search, Update order, Population& trials, auto build, auto select, Trials rows = Trials::shared) {
  for (size_t i = 0; i < trials.size(); ++i) {
    const Row trial = trials[order == Update::in_place && rows == Trials::shared ? 0 : i];
    build(i, trial);
    if (order == Update::in_place) select(i, trial, search.evaluate(trial));
  }
  if (order == Update::in_place) return;
  trials.evaluate(search);
  for (size_t i = 0; i < trials.size(); ++i) select(i, trials[i], trials.costs[i]);
}

/// Uniform on (-1, 1) in every coordinate.
ROOKERY_INLINE inline auto signed_uniforms(Random& random) { return 2 * random.uniforms() - 1; }

/// Holds in each coordinate with probability `rate`, and in one random coordinate for certain.
ROOKERY_INLINE inline auto binomial_choice(Random& random, double rate) {
  const ConstRow u = random.uniforms();
  return u < rate || is_coordinate(random.index(u.size()));
}

/// Binomial crossover.
ROOKERY_INLINE inline auto binomial(Random& random, double rate, const RowLike auto& mutant, ConstRow parent) {
  return where(binomial_choice(random, rate), mutant, parent);
}

/// For algorithms whose members move first, in view of each other's unclipped places.
inline void clip_and_evaluate(Search& search, Population& x) {
  for (size_t i = 0; i < x.size(); ++i) x[i] = search.box.clip(x[i]);
  x.evaluate(search);
}

/// The nearest count, with halves upwards.
constexpr size_t rounded(double count) { return (static_cast<size_t>(2 * count) + 1) / 2; }

/// Draws each coordinate of `x` that is out of bounds anew, uniformly.
inline void redraw_strays(Search& search, Row x) {
  if (!search.box.contains(x)) x = search.box.undo(x, search.box.at(search.random.uniforms()));
}

/// Each coordinate from a member of its own, picked by the uniform draws `u` among `count` members from `first` on.
inline void mix_members(const Points& members, size_t first, size_t count, ConstRow u, Row out) {
  out = u * count;
  simd::gather(members.slice(first, count), out, out);
}

/// a/b, with 0 where that is undefined: all costs may be equal, or infinite.
constexpr double ratio_or_zero(double a, double b) { return __builtin_isfinite(a / b) ? a / b : 0; }

/// From `first` at share 0 to `last` at share 1.
constexpr double linear(double first, double last, double share) { return first + (last - first) * share; }

}  // namespace rookery
