#include "algorithms/cuckoo/nests.hpp"
#include "algorithms/registry.hpp"
#include "algorithms/shared/selection.hpp"

namespace rookery::algorithms {
namespace {

// The values of m and Ps are published. What they mean here is a guess, and so is the formula of the scale.
constexpr auto radius =
    integer_parameter({"radius", "m"}, 3, {1, largest_population}, "Neighbours on each side in the ring");
constexpr auto attraction = real_parameter({"attraction", "Ps"}, 0.8, unit_interval,
                                           "Probability that the best neighbour, not the best nest, guides a flight");

void run(Search& search) {
  const size_t reach = search.settings[radius];
  const double local = search.settings[attraction];
  const double stay = search.settings[cuckoo::discovery];
  for (cuckoo::Nests nests(search); search.has_budget();) {
    const Population& x = nests.members();
    const double range = x.worst_cost() - nests.best_cost();
    nests.fly([&](size_t i, Row trial) {
      const ConstRow guide = search.random.chance(local) ? x[best_on_ring(x, i, reach)] : nests.best();
      nests.levy_step(i, linear(0.01, 1, ratio_or_zero(x.costs[i] - nests.best_cost(), range)), guide, trial);
    });
    nests.discover(stay);
  }
}

}  // namespace

Algorithm nacs_reconstructed() {
  return {.name = "nacs-reconstructed",
          .title = "A reconstruction of cuckoo search with neighbourhood attraction",
          .citation = "After the outline of Cheng and Wang (2019); the formulas are guessed",
          .sourcing = Sourcing::recalled,
          .parameters = {cuckoo::population, radius, attraction, cuckoo::discovery, levy_index, cuckoo::accepted_ties},
          .run = run};
}

}  // namespace rookery::algorithms
