#include <algorithm>
#include <cmath>

#include "algorithms/adaptive/history.hpp"
#include "algorithms/adaptive/lineage.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = auto_parameter<size_t>({"population", "N"}, {4, largest_population},
                                                   "First population size; auto is 25·sqrt(D)·ln D");
constexpr auto archive = adaptive::archive.with_default(1);

adaptive::Controls draw_controls(const adaptive::History& history, Random& random, double progress) {
  const size_t slot = random.index(history.size());
  adaptive::Controls controls =
      adaptive::draw_near(slot + 1 == history.size() ? adaptive::Controls{0.9, 0.9} : history[slot], random);
  if (progress < 0.5) controls.crossover = std::max(controls.crossover, progress < 0.25 ? 0.7 : 0.6);
  if (progress < 0.6) controls.scale = std::min(controls.scale, 0.7);
  return controls;
}

void run(Search& search) {
  const double dimension = real(search.dimension());
  adaptive::Lineage x(search, search.settings[population].value_or(
                                  std::max<size_t>(rounded(25 * std::sqrt(dimension) * std::log(dimension)), 4)));
  adaptive::History history(search.settings[adaptive::memory], {0.3, 0.8});
  while (search.has_budget()) {
    const double progress = search.evaluate.progress();
    const double share = 0.25 * (1 - progress / 2);
    const double weight = progress < 0.2 ? 0.7 : progress < 0.4 ? 0.8 : 1.2;
    x.rank_best(share);
    for (size_t i = 0; i < x.size(); ++i) {
      const adaptive::Controls controls = draw_controls(history, search.random, progress);
      size_t leader = x.one_of_best(share);
      while (progress < 0.5 && leader == i) leader = x.one_of_best(share);
      x.breed(i, controls, leader, weight * controls.scale);
    }
    if (const adaptive::Successes& successes = x.select(Ties::accept); !successes.empty()) {
      const adaptive::Controls means = successes.lehmer_means();
      const adaptive::Controls old = history[history.next_slot()];
      history.remember({(old.scale + means.scale) / 2, (old.crossover + means.crossover) / 2});
    }
    x.shrink();
  }
}

}  // namespace

Algorithm jso() {
  return {.name = "jso",
          .title = "jSO, a weighted variant of L-SHADE",
          .citation = "Brest, Maučec and Bošković (2017)",
          .parameters = {population, adaptive::memory, archive, adaptive::archived},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
