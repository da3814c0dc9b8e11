#include <algorithm>
#include <cmath>

#include "algorithms/bees/colony.hpp"
#include "algorithms/registry.hpp"
#include "algorithms/shared/selection.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(25, 5);
constexpr auto limit =
    auto_parameter<size_t>("limit", {1, 1e12}, "Failures after which a source is given up; auto is N·D");

/// One coordinate moves, by Eq. 7, 8 or 9.
void employ(Search& search, bees::Colony& colony, size_t i) {
  Random& random = search.random;
  const Population& x = colony.sources;
  const size_t rule = random.index(3);
  const size_t a = random.index_except(x.size(), i);
  const size_t b = random.index_except(x.size(), i, a);
  const size_t j = random.index(search.dimension());
  const double base = x[rule == 0 ? i : a][j];
  colony.try_coordinate(i, j, base + random.uniform(-1, 1) * (x[rule == 1 ? a : i][j] - x[b][j]));
}

/// Three of the `coordinates` move, by Eq. 10, 11 or 12.
void look_on(Search& search, bees::Colony& colony, size_t i, std::span<size_t> coordinates) {
  Random& random = search.random;
  const Population& x = colony.sources;
  const size_t rule = random.index(3);
  const size_t a = random.index_except(x.size(), i);
  const size_t b = random.index_except(x.size(), i, a);
  const size_t c = random.index_except(x.size(), i, a, b);
  const size_t d = random.index_except(x.size(), i, a, b, c);
  const size_t count = std::min<size_t>(3, coordinates.size());
  random.sample(coordinates, count);
  colony.trial = x[i];
  for (const size_t j : coordinates.first(count)) {
    double& moved = colony.trial[j];
    if (rule == 1) {
      moved = (x[i][j] + x[a][j] + random.normal() * std::abs(x[i][j] - x[a][j])) / 2;
      continue;
    }
    moved = search.evaluate.best_point()[j] + random.uniform(-1, 1) * (x[a][j] - x[b][j]);
    if (rule == 2) moved += random.uniform(-1, 1) * (x[c][j] - x[d][j]);
  }
  colony.trial = search.box.clip(colony.trial);
  colony.try_trial(i);
}

void run(Search& search) {
  bees::Colony colony(search, search.settings[population]);
  const size_t n = colony.size();
  const size_t patience = search.settings[limit].value_or(n * search.dimension());
  std::vector<size_t> coordinates = indices(search.dimension());
  Roulette roulette;
  while (search.has_budget()) {
    for (size_t i = 0; i < n; ++i) employ(search, colony, i);
    // The program that this follows weighs by the value itself, which favours bad sources. This is Karaboga's weight.
    const std::vector<double>& quality = colony.qualities();
    roulette.weigh(n, [&](size_t i) { return quality[i]; });
    for (size_t onlooker = 0; onlooker < n; ++onlooker)
      look_on(search, colony, roulette.spin(search.random), coordinates);
    if (const size_t i = colony.most_tired(); colony.failures[i] >= patience) colony.scout(i);
  }
}

}  // namespace

Algorithm abcx() {
  return {.name = "abcx",
          .title = "Bee colony with three rules for each kind of bee",
          .citation = "Hakli and Kiran (2020), from a third party's program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, limit},
          .run = run};
}

}  // namespace rookery::algorithms
