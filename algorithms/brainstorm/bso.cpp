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
  Population trials = x;
  brainstorm::Clusters clusters(search, x);
  Vector stranger(search.dimension());

  for (Clock clock(search, x.size()); clock.tick();) {
    reassess(search, x);
    clusters.regroup();
    const size_t replaced = random.chance(0.2) ? random.index(clusters.size()) : clusters.size();
    if (replaced < clusters.size()) draw_point(search, stranger);
    const auto idea = [&](size_t cluster, bool is_centre) -> ConstRow {
      if (is_centre && cluster == replaced) return stranger;
      return x[is_centre ? clusters.centre(cluster) : clusters.any_member(cluster)];
    };
    const double step = 1 / (1 + std::exp((clock.t() - clock.total() / 2) / 20));
    for (size_t i = 0; i < x.size(); ++i) {
      if (random.chance(0.8)) {
        const size_t cluster = clusters.of(random.index(x.size()));
        trials[i] = idea(cluster, random.chance(0.4));
      } else {
        const bool of_centres = random.chance(0.5);
        const ConstRow first = idea(random.index(clusters.size()), of_centres);
        const ConstRow second = idea(random.index(clusters.size()), of_centres);
        trials[i] = second + random.uniform() * (first - second);
      }
      const ConstRow u = random.uniforms();
      trials[i] = search.box.clip(trials[i] + step * u * random.normals());
    }
    trials.evaluate(search);
    // The program puts each centre back in its place, even over a better trial.
    for (size_t i = 0; i < x.size(); ++i) {
      if (clusters.centre(clusters.of(i)) != i) x.offer(i, trials[i], trials.costs[i]);
    }
  }
}

}  // namespace

Algorithm bso() {
  return {.name = "bso",
          .title = "Brain storm optimisation",
          .citation = "Shi (2011), from an unsigned program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, brainstorm::clusters},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
