#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(30, 1);

/// A rapid dive from `y`, and if that fails another with a Lévy step. Both are clipped, unlike in the program.
void dive(Search& search, Population& x, size_t i, Row y, double index) {
  y = search.box.clip(y);
  if (x.offer(i, y, search.evaluate(y))) return;
  const ConstRow u = search.random.uniforms();
  y = search.box.clip(y + u * search.random.levys(index));
  x.offer(i, y, search.evaluate(y));
}

void run(Search& search) {
  const double index = search.settings[levy_index];
  Random& random = search.random;
  Population x = random_population(search, search.settings[population]);
  Vector rabbit(search.dimension());
  Vector mean(search.dimension());
  Vector y(search.dimension());

  while (search.has_budget()) {
    reassess(search, x);
    rabbit = search.evaluate.best_point();
    x.mean_point(mean);
    const double stamina = 2 * (1 - search.evaluate.progress());
    for (size_t i = 0; i < x.size(); ++i) {
      const double energy = stamina * random.uniform(-1, 1);
      const double jump = 2 * random.uniform();
      const double r = random.uniform();
      const bool heads = random.chance(0.5);
      const bool is_soft = std::abs(energy) >= 0.5;
      mean += x[i] * (-1 / real(x.size()));  // The mean follows each move: the hawk leaves it, and rejoins below.
      const auto whole_mean = mean + x[i] * (1 / real(x.size()));
      if (std::abs(energy) >= 1 && heads) {
        const ConstRow other = x[random.index(x.size())];
        x[i] = other - r * abs(other - jump * x[i]);
      } else if (std::abs(energy) >= 1) {
        x[i] = rabbit - whole_mean - r * search.box.at(jump / 2);
      } else if (heads && is_soft) {
        x[i] = rabbit - x[i] - energy * abs(jump * rabbit - x[i]);
      } else if (heads) {
        x[i] = rabbit - energy * abs(rabbit - x[i]);
      } else {
        y = whole_mean;
        y = rabbit - energy * abs(jump * rabbit - (is_soft ? x[i] : Row(y)));
        dive(search, x, i, y, index);
      }
      mean = whole_mean;
    }
    clip_and_evaluate(search, x);
  }
}

}  // namespace

Algorithm hho() {
  return {.name = "hho",
          .title = "Harris hawks optimisation",
          .citation = "Heidari et al. (2019), in the form of their program",
          .parameters = {population, levy_index},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
