#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"
#include "algorithms/swarm/leaders.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(30, 1);

void run(Search& search) {
  Population x = random_population(search, search.settings[population]);
  swarm::Leaders leaders(3, search.dimension());
  while (search.has_budget()) {
    leaders.reassess_with(search, x);
    leaders.consider(x);
    const double a = 2 * (1 - search.evaluate.progress());
    for (size_t i = 0; i < x.size(); ++i) {
      const auto encircle = [&](ConstRow leader) {
        const ConstRow u = search.random.uniforms();
        return leader - a * signed_uniforms(search.random) * abs(2 * u * leader - x[i]);
      };
      const auto alpha = encircle(leaders[0]);
      const auto beta = encircle(leaders[1]);
      const auto delta = encircle(leaders[2]);
      x[i] = search.box.clip((alpha + beta + delta) * (1.0 / 3));
    }
    x.evaluate(search);
  }
}

}  // namespace

Algorithm gwo() {
  return {.name = "gwo",
          .title = "Grey wolf optimizer",
          .citation = "Mirjalili, Mirjalili and Lewis (2014)",
          .parameters = {population},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
