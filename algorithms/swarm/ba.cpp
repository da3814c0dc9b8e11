#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/clock.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 1);
constexpr auto frequency_min = real_parameter({"frequency_min", "Qmin"}, 0, {-100, 100}, "Least frequency");
constexpr auto frequency_max = real_parameter({"frequency_max", "Qmax"}, 2, {-100, 100}, "Greatest frequency");
constexpr auto loudness =
    real_parameter({"loudness", "A"}, 0.9, unit_interval, "First probability of accepting a gain");
constexpr auto pulse_rate =
    real_parameter({"pulse_rate", "R0"}, 0.1, unit_interval, "Probability of flying, not walking near the best");
constexpr auto fading =
    real_parameter({"fading", "alpha"}, 0.95, unit_interval, "Factor on the loudness after an accepted move");
constexpr auto pulse_growth =
    real_parameter({"pulse_growth", "gamma"}, 0.9, {0, 100}, "How fast the pulse rate recovers");

void run(Search& search) {
  const Settings& settings = search.settings;
  const Range frequencies{settings[frequency_min], settings[frequency_max]};
  const double full_pulse = settings[pulse_rate];
  const double alpha = settings[fading];
  const double gamma = settings[pulse_growth];
  const ConstRow best = search.evaluate.best_point();
  Random& random = search.random;
  Population x = random_population(search, settings[population]);
  Matrix velocity(x.size(), search.dimension());
  std::vector<double> loud(x.size(), settings[loudness]);
  std::vector<double> pulse(x.size(), full_pulse);
  Vector trial(search.dimension());

  for (Clock clock(search, x.size()); clock.tick();) {
    reassess(search, x);
    for (size_t i = 0; i < x.size(); ++i) {
      velocity[i] += random.uniform(frequencies.minimum, frequencies.maximum) * (x[i] - best);
      if (random.chance(pulse[i])) {
        trial = search.box.clip(x[i] + velocity[i]);
      } else {
        trial = search.box.clip(best + 0.001 * random.normals());
      }
      const double cost = search.evaluate(trial);
      if (!random.chance(loud[i]) || !x.offer(i, trial, cost, Ties::accept)) continue;
      loud[i] *= alpha;
      pulse[i] = -full_pulse * std::expm1(-gamma * clock.t());
    }
  }
}

}  // namespace

Algorithm ba() {
  return {.name = "ba",
          .title = "Bat algorithm",
          .citation = "Yang (2010), with the settings of Qu and Fu (2019); the two schedules are recalled",
          .sourcing = Sourcing::recalled,
          .parameters = {population, frequency_min, frequency_max, loudness, pulse_rate, fading, pulse_growth},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
