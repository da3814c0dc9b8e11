#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 2);

void run(Search& search) {
  Random& random = search.random;
  Population x = random_population(search, search.settings[population]);
  Population trials = x;
  Vector mean(search.dimension());
  while (search.has_budget()) {
    reassess(search, x);
    x.mean_point(mean);
    const ConstRow teacher = x[x.best()];
    for (size_t i = 0; i < x.size(); ++i) {
      const size_t teaching_factor = 1 + random.index(2);
      trials[i] = search.box.clip(x[i] + random.uniforms() * (teacher - teaching_factor * mean));
    }
    trials.evaluate(search);
    x.offer(trials);

    for (size_t i = 0; i < x.size(); ++i) {
      const size_t k = random.index_except(x.size(), i);
      const double towards = x.costs[k] < x.costs[i] ? 1 : -1;
      trials[0] = search.box.clip(x[i] + towards * random.uniforms() * (x[k] - x[i]));
      x.offer(i, trials[0], search.evaluate(trials[0]));
    }
  }
}

}  // namespace

Algorithm tlbo() {
  return {.name = "tlbo",
          .title = "Teaching-learning-based optimisation",
          .citation = "Rao, Savsani and Vakharia (2011); in the form of the Yarpiz program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
