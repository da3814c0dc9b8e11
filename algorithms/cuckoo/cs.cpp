#include "algorithms/cuckoo/nests.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto step = real_parameter({"step", "alpha"}, 0.01, {0, 100}, "Scale of the Lévy flight");

void run(Search& search) {
  const double scale = search.settings[step];
  const double stay = search.settings[cuckoo::discovery];
  for (cuckoo::Nests nests(search); search.has_budget();) {
    nests.levy_flight(scale);
    nests.discover(stay);
  }
}

}  // namespace

Algorithm cs() {
  return {.name = "cs",
          .title = "Cuckoo search",
          .citation = "Yang and Deb (2009), in the form of Yang's program",
          .parameters = {cuckoo::population, step, cuckoo::discovery, levy_index, cuckoo::ties},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
