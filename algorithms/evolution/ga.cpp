#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/selection.hpp"
#include "algorithms/shared/variation.hpp"
#include "core/error.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 2);
constexpr auto crossover =
    real_parameter({"crossover", "pc"}, 0.7, unit_interval, "Children, as a share of the population");
constexpr auto mutants = real_parameter({"mutants", "pm"}, 0.3, unit_interval, "Mutants, as a share of the population");
constexpr auto mutation =
    real_parameter({"mutation", "mu"}, 0.1, unit_interval, "Share of a mutant's coordinates that change");

size_t pair_count(const Settings& settings) { return rounded(settings[crossover] * real(settings[population]) / 2); }
size_t mutant_count(const Settings& settings) { return rounded(settings[mutants] * real(settings[population])); }

void run(Search& search) {
  const size_t n = search.settings[population];
  const size_t children = 2 * pair_count(search.settings);
  Random& random = search.random;
  Population x = random_population(search, n);
  Population young(children + mutant_count(search.settings), search.dimension());
  GaussianMutation mutate(search, search.settings[mutation]);
  Survival survival;

  // The best of three: the program's roulette presumes positive values.
  const auto parent = [&] {
    size_t winner = random.index(n);
    for (int round = 0; round < 2; ++round) winner = x.better_of(winner, random.index(n));
    return winner;
  };
  while (search.has_budget()) {
    reassess(search, x);
    for (size_t k = 0; k < children; k += 2) {
      const size_t a = parent();
      const size_t b = parent();
      blend(search, x[a], x[b], 0.4, young[k], young[k + 1]);
    }
    for (size_t k = children; k < young.size(); ++k) mutate(x[random.index(n)], young[k]);
    young.evaluate(search);
    survival.keep_best(n, x, young);
  }
}

std::string check(const Settings& settings, const Box& /*box*/) {
  if (pair_count(settings) + mutant_count(settings) == 0)
    throw InputError("there would be no offspring; raise crossover or mutants");
  return {};
}

}  // namespace

Algorithm ga() {
  return {.name = "ga",
          .title = "Real-coded genetic algorithm",
          .citation = "Holland (1975); in the form of the Yarpiz program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, crossover, mutants, mutation},
          .run = run,
          .check = check,
          .reassesses = true};
}

}  // namespace rookery::algorithms
