#include <cmath>

#include "algorithms/cuckoo/nests.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

void run(Search& search) {
  const double stay = search.settings[cuckoo::discovery];
  cuckoo::Nests nests(search);
  const Population& x = nests.members();
  for (Clock clock = nests.clock(); clock.tick();) {
    const double range = x.worst_cost() - nests.best_cost();
    nests.fly([&](size_t i, Row trial) {
      const double scale = std::pow(clock.t(), -ratio_or_zero(x.costs[i] - nests.best_cost(), range));
      trial = search.box.clip(x[i] + scale * search.random.normals() * (x[i] - nests.best()));
    });
    nests.discover(stay);
  }
}

}  // namespace

Algorithm acs() {
  return {.name = "acs",
          .title = "Adaptive cuckoo search",
          .citation = "As recalled, and probably inexact; a rival in Liu et al. (2023)",
          .sourcing = Sourcing::recalled,
          .parameters = {cuckoo::population, cuckoo::discovery, cuckoo::accepted_ties},
          .run = run};
}

}  // namespace rookery::algorithms
