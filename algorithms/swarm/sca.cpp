#include "algorithms/registry.hpp"
#include "algorithms/shared/variation.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(30, 1);
constexpr auto amplitude = real_parameter({"amplitude", "a"}, 2, {0, 100}, "First factor on the waves");

void run(Search& search) {
  const double a = search.settings[amplitude];
  Population x = random_population(search, search.settings[population]);
  Vector step(search.dimension());
  while (search.has_budget()) {
    reassess(search, x);
    const double r1 = a * (1 - search.evaluate.progress());
    for (size_t i = 0; i < x.size(); ++i) {
      sine_cosine_step(search.random, search.evaluate.best_point(), x[i], step);
      x[i] = search.box.clip(x[i] + r1 * step);
    }
    x.evaluate(search);
  }
}

}  // namespace

Algorithm sca() {
  return {.name = "sca",
          .title = "Sine cosine algorithm",
          .citation = "Mirjalili (2016)",
          .parameters = {population, amplitude},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
