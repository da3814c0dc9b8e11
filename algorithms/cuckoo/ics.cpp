#include "algorithms/cuckoo/nests.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto discovery_min =
    real_parameter({"discovery_min", "pa_min"}, 0.005, unit_interval, "Last probability that a coordinate stays");

void run(Search& search) {
  const cuckoo::ShrinkingStep step(search.settings);
  const double first_stay = search.settings[cuckoo::discovery_max];
  const double last_stay = search.settings[discovery_min];
  cuckoo::Nests nests(search);
  for (Clock clock = nests.clock(); clock.tick();) {
    nests.levy_flight(step(clock));
    nests.discover(linear(first_stay, last_stay, clock.share()));  // The linear form is an assumption.
  }
}

}  // namespace

Algorithm ics() {
  return {.name = "ics",
          .title = "Improved cuckoo search",
          .citation = "Valian et al. (2013), with the settings of Liu et al. (2023)",
          .sourcing = Sourcing::recalled,
          .parameters = {cuckoo::population, cuckoo::step_max, cuckoo::step_min.with_default(0.01),
                         cuckoo::discovery_max, discovery_min, levy_index, cuckoo::ties},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
