#include <algorithm>
#include <cmath>

#include "algorithms/brainstorm/clusters.hpp"
#include "algorithms/registry.hpp"
#include "algorithms/shared/clock.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(100, 2);

void run(Search& search) {
  Random& random = search.random;
  Population x = random_population(search, search.settings[population]);
  brainstorm::Clusters clusters(search, x);
  std::vector<size_t> order;
  Vector trial(search.dimension());

  for (Clock clock(search, x.size()); clock.tick();) {
    reassess(search, x);
    clusters.regroup();
    x.rank(order);
    const double early = std::exp(1 - clock.total() / (clock.total() - clock.t() + 1));
    const double noise = 1 / (1 + std::exp((clock.total() - clock.t() / 2) / 20));  // As printed; practically 0.
    for (size_t i = 0; i < x.size(); ++i) {
      const bool is_early = random.chance(early);
      const bool is_across = random.chance(is_early ? 0.6 : 0.2);
      const size_t cluster = random.index(clusters.size());
      const size_t first = clusters.any_member(cluster);
      const size_t second = is_across ? clusters.any_member(random.index_except(clusters.size(), cluster))
                                      : clusters.another_member(first);
      const auto difference = x[first] - x[second];
      if (is_early) {
        trial = x[is_across ? order[random.index(std::min<size_t>(x.size(), 10))] : clusters.centre(cluster)] +
                0.9 * difference;
      } else if (is_across) {
        const double share = random.uniform();
        trial = x[second] + share * difference + noise * random.uniforms();
      } else {
        trial = x[i] + 0.9 * (search.evaluate.best_point() - x[i] + difference);
      }
      trial = binomial(random, 0.9 - 0.2 * early, search.box.clip(trial), x[i]);
      x.offer(i, trial, search.evaluate(trial));
    }
  }
}

}  // namespace

Algorithm msbso() {
  return {.name = "msbso",
          .title = "Multi-strategy brain storm optimisation",
          .citation = "Applied Intelligence 50 (2020), from the paper",
          .parameters = {population, brainstorm::clusters},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
