#include "algorithms/adaptive/history.hpp"
#include "algorithms/adaptive/lineage.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(100, 4);
constexpr auto memory = adaptive::memory.with_default(100);
constexpr auto archive = adaptive::archive.with_default(1);

void run(Search& search) {
  adaptive::Lineage x(search, search.settings[population]);
  adaptive::History history(search.settings[memory]);
  const double n = real(x.size());
  while (search.has_budget()) {
    x.rank_best(0.2);
    for (size_t i = 0; i < x.size(); ++i) {
      const adaptive::Controls controls = history.draw(search.random);
      const size_t leader = x.one_of_best(search.random.uniform(2 / n, 0.2));
      x.breed(i, controls, leader, controls.scale);
    }
    const adaptive::Successes& successes = x.select(Ties::accept);
    if (!successes.empty())
      history.remember({successes.lehmer_mean(&adaptive::Controls::scale), successes.mean_crossover()});
  }
}

}  // namespace

Algorithm shade() {
  return {.name = "shade",
          .title = "Success-history based adaptive differential evolution",
          .citation = "Tanabe and Fukunaga (2013)",
          .parameters = {population, memory, archive, adaptive::archived},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
