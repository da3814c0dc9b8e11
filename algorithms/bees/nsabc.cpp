#include "algorithms/bees/colony.hpp"
#include "algorithms/registry.hpp"
#include "algorithms/shared/selection.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 2);
constexpr auto radius =
    integer_parameter({"radius", "k"}, 10, {1, largest_population}, "Neighbours on each side in the ring");
constexpr auto guidance = real_parameter({"guidance", "C"}, 1.5, {0, 100}, "Greatest pull towards the best point");
constexpr auto limit = integer_parameter("limit", 100, {1, 1e12}, "Failures after which a source is given up");

/// The best of a random point, a point near the best neighbour, and the opposite point within the population.
void scout(Search& search, bees::Colony& colony, size_t i, size_t neighbour) {
  const Population& x = colony.sources;
  Population candidates(3, search.dimension());
  Row low = candidates[0];
  Row high = candidates[1];
  low = x[0];
  high = x[0];
  for (size_t k = 1; k < x.size(); ++k) {
    low = min(low, x[k]);
    high = max(high, x[k]);
  }
  candidates[2] = search.box.clip(low + high - x[i]);
  const size_t a = search.random.index(x.size());
  const size_t c = search.random.index_except(x.size(), a);
  candidates[1] = search.box.clip(x[neighbour] + search.random.uniform() * (x[a] - x[c]));
  draw_point(search, candidates[0]);
  candidates.evaluate(search);
  colony.replace(i, candidates[candidates.best()], candidates.costs[candidates.best()]);
}

void run(Search& search) {
  Random& random = search.random;
  bees::Colony colony(search, search.settings[population]);
  const Population& x = colony.sources;
  const size_t reach = search.settings[radius];
  const double pull = search.settings[guidance];
  const size_t patience = search.settings[limit];

  while (search.has_budget()) {
    for (const bool is_employed : {true, false}) {
      for (size_t i = 0; i < x.size(); ++i) {
        const size_t b = best_on_ring(x, i, reach);
        const size_t a = random.index_except(x.size(), b);
        const size_t j = random.index(search.dimension());
        double moved = x[b][j] + random.uniform(-1, 1) * (x[b][j] - x[a][j]);
        if (is_employed) moved += random.uniform(0, pull) * (search.evaluate.best_point()[j] - x[b][j]);
        colony.try_coordinate(is_employed ? i : b, j, moved);
      }
    }
    if (const size_t i = colony.most_tired(); colony.failures[i] > patience)
      scout(search, colony, i, best_on_ring(x, i, reach));
  }
}

}  // namespace

Algorithm nsabc() {
  return {.name = "nsabc",
          .title = "Bee colony with neighbourhood selection",
          .citation = "Wang et al. (2020), with the settings of Wang, Song and Teng (2022)",
          .sourcing = Sourcing::recalled,
          .parameters = {population, radius, guidance, limit},
          .run = run};
}

}  // namespace rookery::algorithms
