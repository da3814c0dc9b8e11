#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 2);
constexpr auto locality = real_parameter({"locality", "p"}, 0.8, unit_interval, "Probability of the local step");

// Unlike the textbook form, the program takes the local step with probability p, and from the last trial.
void run(Search& search) {
  const double local = search.settings[locality];
  const double index = search.settings[levy_index];
  Random& random = search.random;
  Population x = random_population(search, search.settings[population]);
  Matrix trials = x.points;
  while (search.has_budget()) {
    reassess(search, x);
    for (size_t i = 0; i < x.size(); ++i) {
      if (random.chance(local)) {
        const size_t a = random.index(x.size());
        const size_t b = random.index_except(x.size(), a);
        trials[i] = search.box.clip(trials[i] + random.uniform() * (x[a] - x[b]));
      } else {
        trials[i] = search.box.clip(x[i] + 0.01 * random.levys(index) * (x[i] - search.evaluate.best_point()));
      }
      x.offer(i, trials[i], search.evaluate(trials[i]), Ties::accept);
    }
  }
}

}  // namespace

Algorithm fpa() {
  return {.name = "fpa",
          .title = "Flower pollination",
          .citation = "Yang (2012), in the form of his program",
          .parameters = {population, locality, levy_index},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
