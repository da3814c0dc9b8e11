#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(30, 1);
constexpr auto spiral = real_parameter({"spiral", "b"}, 1, {0, 100}, "Growth of the spiral");

void run(Search& search) {
  const double b = search.settings[spiral];
  const ConstRow best = search.evaluate.best_point();
  Random& random = search.random;
  Population x = random_population(search, search.settings[population]);
  Vector strangers(search.dimension());
  while (search.has_budget()) {
    reassess(search, x);
    const double progress = search.evaluate.progress();
    for (size_t i = 0; i < x.size(); ++i) {
      if (random.chance(0.5)) {
        const double l = random.uniform(-1 - progress, 1);
        x[i] = best + std::exp(b * l) * std::cos(2 * pi * l) * abs(best - x[i]);
        continue;
      }
      const double a = 2 * (1 - progress) * random.uniform(-1, 1);
      const double c = 2 * random.uniform();
      if (std::abs(a) >= 1) mix_members(x.points, 0, x.size(), random.uniforms(), strangers);
      const ConstRow prey = std::abs(a) < 1 ? best : strangers;
      x[i] = prey - a * abs(c * prey - x[i]);
    }
    clip_and_evaluate(search, x);
  }
}

}  // namespace

Algorithm woa() {
  return {.name = "woa",
          .title = "Whale optimisation",
          .citation = "Mirjalili and Lewis (2016), in the form of their program",
          .parameters = {population, spiral},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
