#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(30, 2);

void run(Search& search) {
  const ConstRow food = search.evaluate.best_point();
  Population x = random_population(search, search.settings[population]);
  while (search.has_budget()) {
    reassess(search, x);
    const double c = 2 * std::exp(-square(4 * search.evaluate.progress()));
    for (size_t i = 0; i < x.size() / 2; ++i) {
      const ConstRow coin = search.random.uniforms();
      x[i] = food + where(coin < 0.5, c, -c) * search.box.at(search.random.uniforms());
    }
    for (size_t i = x.size() / 2; i < x.size(); ++i) x[i] = 0.5 * (x[i] + x[i - 1]);
    clip_and_evaluate(search, x);
  }
}

}  // namespace

Algorithm ssa() {
  return {.name = "ssa",
          .title = "Salp swarm",
          .citation = "Mirjalili et al. (2017), in the form of their program",
          .parameters = {population},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
