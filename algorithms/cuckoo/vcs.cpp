#include "algorithms/cuckoo/nests.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

void run(Search& search) {
  const double stay = search.settings[cuckoo::discovery];
  for (cuckoo::Nests nests(search); search.has_budget();) {
    nests.levy_flight(search.random.uniform());  // One draw for all nests; the source does not say.
    nests.discover(stay);
  }
}

}  // namespace

Algorithm vcs() {
  return {.name = "vcs",
          .title = "Cuckoo search with a varied scaling factor",
          .citation = "doi:10.1007/s11704-015-4178-y, from the abstract",
          .sourcing = Sourcing::second_hand,
          .parameters = {cuckoo::population, cuckoo::discovery, levy_index, cuckoo::accepted_ties},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
