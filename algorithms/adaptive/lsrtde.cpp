#include "algorithms/adaptive/success_rate.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population =
    auto_parameter<size_t>({"population", "N"}, {4, largest_population}, "First population size; auto is 20·D");

void run(Search& search) {
  Random& random = search.random;
  adaptive::TwoPopulations x(search, search.settings[population].value_or(20 * search.dimension()));
  adaptive::History history(search.settings[adaptive::memory], {0, 1});
  Vector trial(search.dimension());

  while (search.has_budget()) {
    x.begin_generation();
    for (size_t step = 0; step < x.size(); ++step) {
      const size_t i = random.index(x.size());
      const ConstRow target = x.newest[i];
      const auto [p, a, b] = x.draw_donors(i);
      const double f = x.draw_scale();
      const double remembered = history[random.index(history.size())].crossover;
      const auto is_taken = binomial_choice(random, remembered + 0.05 * random.normal());
      trial = where(is_taken, target + f * (x.top[p] - target + x.newest[a] - x.top[b]), target);
      const double taken_share = real(count(is_taken)) / real(search.dimension());
      redraw_strays(search, trial);
      x.offer(i, trial, search.evaluate(trial), {f, taken_share});
    }
    const adaptive::Successes& successes = x.end_generation();
    if (successes.empty()) continue;
    const double mean = adaptive::lehmer_mean_or_one(successes, &adaptive::Controls::crossover);
    history.remember({0, (history[history.next_slot()].crossover + mean) / 2});
  }
}

}  // namespace

Algorithm lsrtde() {
  return {.name = "lsrtde",
          .title = "Success-rate based adaptive differential evolution",
          .citation = "Stanovov and Semenkin (2024)",
          .parameters = {population, adaptive::memory},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
