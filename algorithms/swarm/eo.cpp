#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"
#include "algorithms/swarm/leaders.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(30, 1);
constexpr auto exploration = real_parameter({"exploration", "a1"}, 2, {0, 100}, "Factor on the exponential term");
constexpr auto exploitation = real_parameter({"exploitation", "a2"}, 1, {0, 100}, "How fast its time falls");
constexpr auto generation =
    real_parameter({"generation", "GP"}, 0.5, unit_interval, "Probability of no generation term");

void run(Search& search) {
  const double a1 = search.settings[exploration];
  const double a2 = search.settings[exploitation];
  const double without_generation = search.settings[generation];
  Random& random = search.random;
  Population x = random_population(search, search.settings[population]);
  Population trials = x;
  swarm::Leaders leaders(4, search.dimension());
  Vector average(search.dimension());
  Vector f(search.dimension());

  while (search.has_budget()) {
    leaders.reassess_with(search, x, trials);
    leaders.consider(trials);
    average = 0.25 * (leaders[0] + leaders[1] + leaders[2] + leaders[3]);
    const double progress = search.evaluate.progress();
    const double time = std::pow(1 - progress, a2 * progress);
    for (size_t i = 0; i < x.size(); ++i) {
      const size_t pick = random.index(5);
      const ConstRow equilibrium = pick < 4 ? leaders[pick] : average;
      const ConstRow lambda = random.uniforms();
      f = -time * lambda;
      simd::exp(f, f);
      f = where(random.uniforms() < 0.5, -a1, a1) * (f - 1);
      const double rate = random.chance(without_generation) ? 0 : 0.5 * random.uniform();
      trials[i] = search.box.clip(equilibrium + (x[i] - equilibrium) * f +
                                  rate * (equilibrium - lambda * x[i]) * f * (1 - f) / lambda);
    }
    trials.evaluate(search);
    x.offer(trials, Ties::accept);
  }
}

}  // namespace

Algorithm eo() {
  return {.name = "eo",
          .title = "Equilibrium optimizer",
          .citation = "Faramarzi, Heidarinejad, Stephens and Mirjalili (2020)",
          .parameters = {population, exploration, exploitation, generation},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
