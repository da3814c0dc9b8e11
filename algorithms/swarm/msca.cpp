#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/variation.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 1);
constexpr auto amplitude = real_parameter({"amplitude", "a"}, 2, {0, 100}, "Falling part of the factor on the waves");
constexpr auto floor = real_parameter({"floor", "b"}, 0.5, {0, 100}, "Constant part of that factor");

void run(Search& search) {
  const double a = search.settings[amplitude];
  const double b = search.settings[floor];
  const ConstRow best = search.evaluate.best_point();
  Population x = random_population(search, search.settings[population]);
  Vector trial(search.dimension());
  double chaos = 0.7;
  while (search.has_budget()) {
    reassess(search, x);
    const double r1 = a * std::sin(pi / 2 * (1 - search.evaluate.progress())) + b;
    for (size_t i = 0; i < x.size(); ++i) {
      sine_cosine_step(search.random, best, x[i], trial);
      trial = search.box.clip(best + r1 * trial);
      if (x.offer(i, trial, search.evaluate(trial))) continue;
      if (search.random.chance(0.5)) {
        trial = search.box.clip(best * (1 + search.random.normals()));
      } else {
        chaos = 4 * chaos * (1 - chaos);
        trial = search.box.at(chaos);
      }
      x.offer(i, trial, search.evaluate(trial));
    }
  }
}

}  // namespace

Algorithm msca() {
  return {.name = "msca",
          .title = "Modified sine cosine algorithm",
          .citation = "As recalled, with low confidence; settings of Wang, Song and Teng (2022)",
          .sourcing = Sourcing::recalled,
          .parameters = {population, amplitude, floor},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
