#include "algorithms/adaptive/history.hpp"
#include "algorithms/adaptive/lineage.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto permanent_terminal =
    flag_parameter("permanent_terminal", false,
                   "A slot whose crossover rate reached 0 stays so (the paper), or can recover (the program)");

void run(Search& search) {
  const double share = search.settings[adaptive::greediness];
  const bool is_permanent = search.settings[permanent_terminal];
  adaptive::Lineage x(search, search.settings[adaptive::first_population].value_or(18 * search.dimension()));
  adaptive::History history(search.settings[adaptive::memory]);
  while (search.has_budget()) {
    x.rank_best(share);
    for (size_t i = 0; i < x.size(); ++i) {
      const adaptive::Controls controls = history.draw(search.random);
      x.breed(i, controls, x.one_of_best(share), controls.scale);
    }
    const adaptive::Successes& successes = x.select(Ties::accept);
    if (!successes.empty()) history.remember(successes.lehmer_means(), is_permanent);
    x.shrink();
  }
}

}  // namespace

Algorithm lshade() {
  return {.name = "lshade",
          .title = "SHADE with linear population size reduction",
          .citation = "Tanabe and Fukunaga (2014); defaults of their corrected release 1.0.1",
          .parameters = {adaptive::first_population, adaptive::memory, adaptive::archive, adaptive::archived,
                         adaptive::greediness, permanent_terminal},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
