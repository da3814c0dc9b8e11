#include <cmath>

#include "algorithms/cuckoo/nests.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto early_flight =
    real_parameter({"early_flight", "p1"}, 0.8, unit_interval, "Probability of the Lévy flight in an early iteration");
constexpr auto late_flight = real_parameter({"late_flight", "p2"}, 0.5, unit_interval, "The same in a late iteration");

void run(Search& search) {
  const double p1 = search.settings[early_flight];
  const double p2 = search.settings[late_flight];
  const double stay = search.settings[cuckoo::discovery];
  Random& random = search.random;
  cuckoo::Nests nests(search);
  const Population& x = nests.members();
  const ConstRow best = nests.best();

  for (Clock clock = nests.clock(); clock.tick();) {
    const bool is_early = !random.chance(clock.share());
    const double scale = 0.5 * std::cos(pi / 3 * (1 + clock.share() / 2));
    nests.fly([&](size_t i, Row trial) {
      if (random.chance(is_early ? p1 : p2)) {
        nests.levy_step(i, scale, trial);
        return;
      }
      const ConstRow a = x[random.index(x.size())];
      const ConstRow b = x[random.index(x.size())];
      const ConstRow u = random.uniforms();
      if (is_early) {
        trial = search.box.clip(x[i] + u * (best - x[i] + a - b));
      } else if (random.chance(p1)) {
        trial = search.box.clip(best + u * (best - a + b - x[i]));
      } else {
        const ConstRow c = x[random.index(x.size())];
        const ConstRow d = x[random.index(x.size())];
        const double share = random.uniform();
        trial = search.box.clip(b + share * (a - b) + random.uniform() * u * (c + d - 2 * x[i]));
      }
    });
    nests.discover(stay);
  }
}

}  // namespace

Algorithm msrcs() {
  return {.name = "msrcs",
          .title = "Multi-strategy reconciliatory cuckoo search",
          .citation = "Peng et al., from the authors' program",
          .parameters = {cuckoo::population, early_flight, late_flight, cuckoo::discovery, levy_index,
                         cuckoo::accepted_ties},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
