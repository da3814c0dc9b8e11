#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/clock.hpp"
#include "algorithms/shared/operators.hpp"
#include "algorithms/shared/selection.hpp"

namespace rookery::algorithms {
namespace {

enum class Form : std::uint8_t { yarpiz, yang };

constexpr auto population = integer_parameter({"population", "N"}, 25, {2, 10'000}, "Population size");
constexpr auto form = choice_parameter("form", Form::yarpiz, "yarpiz|yang",
                                       "Every attraction is a trial, or all add up to one move as in the original");
constexpr auto noise =
    auto_parameter<double>({"noise", "alpha"}, {0, 100}, "First scale of the noise; auto is 0.2, in the original 0.5");

void run_yarpiz(Search& search, Population& x) {
  Random& random = search.random;
  const Box& box = search.box;
  const double squared_diagonal = sum(square(box.width()));
  Population trials = x;
  Population kept = x;
  Survival survival;
  for (double alpha = search.settings[noise].value_or(0.2); search.has_budget(); alpha *= 0.98) {
    reassess(search, x);
    // The program stops when all values tie. The budget must be spent, so then each firefly moves by noise alone.
    const bool all_tie = x.costs[x.best()] == x.worst_cost();
    kept.resize(0);
    for (size_t i = 0; i < x.size(); ++i) {
      trials.resize(0);
      for (size_t k = 0; k < x.size(); ++k) {
        if (all_tie ? k != i : x.costs[k] >= x.costs[i]) continue;
        const double attraction = 2 * std::exp(-ratio_or_zero(sum(square(x[k] - x[i])), squared_diagonal));
        const ConstRow u = random.uniforms();
        trials.append() =
            box.clip(x[i] + attraction * u * (x[k] - x[i]) + 0.05 * alpha * box.width() * signed_uniforms(random));
      }
      if (trials.size() == 0) continue;
      trials.evaluate(search);
      const size_t best = trials.best();
      kept.append(trials.costs[best]) = trials[best];
    }
    survival.keep_best(x.size(), x, kept);
  }
}

void run_yang(Search& search, Population& x) {
  Population before = x;
  std::vector<size_t> order;
  double alpha = search.settings[noise].value_or(0.5);
  for (Clock clock(search, x.size()); clock.tick();) {
    reassess(search, x);
    alpha *= std::pow(1e-4 / 0.9, 1 / clock.total());
    x.rank(order);
    before.take(x, order);
    for (size_t i = 0; i < x.size(); ++i) {
      x[i] = before[i];
      for (size_t k = 0; before.costs[k] < before.costs[i]; ++k) {
        const double attraction = 0.2 + 0.8 * std::exp(-sum(square(before[k] - x[i])));
        x[i] += attraction * (before[k] - x[i]) + alpha * search.box.width() * (search.random.uniforms() - 0.5);
      }
    }
    clip_and_evaluate(search, x);
  }
}

void run(Search& search) {
  Population x = random_population(search, search.settings[population]);
  search.settings[form] == Form::yarpiz ? run_yarpiz(search, x) : run_yang(search, x);
}

}  // namespace

Algorithm fa() {
  return {.name = "fa",
          .title = "Firefly algorithm",
          .citation = "Yang (2008); by default in the form of the Yarpiz program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, form, noise},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
