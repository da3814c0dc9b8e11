#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(30, 1);
constexpr auto sensitivity =
    real_parameter({"sensitivity", "alpha"}, 5, {0.01, 100}, "Root in the schedule of the step");
constexpr auto offset =
    real_parameter({"offset", "mu"}, 0.499, unit_interval, "The place in each side of the box that scales the step");
constexpr auto acceleration_min =
    real_parameter("acceleration_min", 0.2, unit_interval, "First probability of dividing or multiplying");
constexpr auto acceleration_max = real_parameter("acceleration_max", 1, unit_interval, "Last probability of that");

// No trial depends on a member, only on the best point, so the population is just the length of an iteration.
void run(Search& search) {
  const Settings& settings = search.settings;
  const Range acceleration{settings[acceleration_min], settings[acceleration_max]};
  const double root = 1 / settings[sensitivity];
  const ConstRow best = search.evaluate.best_point();
  const size_t n = random_population(search, settings[population]).size();
  Vector w(search.dimension());
  Vector trial(search.dimension());
  w = search.box.at(settings[offset]);
  while (search.has_budget()) {
    reassess(search);
    const double p = 1 - std::pow(search.evaluate.progress(), root);
    const double m = linear(acceleration.minimum, acceleration.maximum, search.evaluate.progress());
    for (size_t i = 0; i < n; ++i) {
      const ConstRow u = search.random.uniforms();
      trial = search.box.clip(
          where(u < m, best * w * where(u < m / 2, 1 / (p + 0x1p-52), p), best + w * where(u < (1 + m) / 2, -p, p)));
      search.evaluate(trial);
    }
  }
}

}  // namespace

Algorithm aoa() {
  return {.name = "aoa",
          .title = "Arithmetic optimisation",
          .citation = "Abualigah, Diabat, Mirjalili, Abd Elaziz and Gandomi (2021)",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, sensitivity, offset, acceleration_min, acceleration_max},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
