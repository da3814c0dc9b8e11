#include <cmath>

#include "algorithms/cuckoo/nests.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto deviation = real_parameter({"deviation", "sigma0"}, 0.5, {0, 1e6}, "First deviation of a step");
constexpr auto decay =
    real_parameter({"decay", "mu"}, 0.0001, unit_interval, "Rate at which it falls in each iteration");

void run(Search& search) {
  const double first = search.settings[deviation];
  const double rate = search.settings[decay];
  const double stay = search.settings[cuckoo::discovery];  // Liu et al. print 1.5, which is no probability.
  cuckoo::Nests nests(search);
  for (Clock clock = nests.clock(); clock.tick();) {
    const double sigma = first * std::exp(-rate * clock.t());
    nests.fly(
        [&](size_t i, Row trial) { trial = search.box.clip(nests.members()[i] + sigma * search.random.normals()); });
    nests.discover(stay);
  }
}

}  // namespace

Algorithm gcs() {
  return {.name = "gcs",
          .title = "Cuckoo search with Gaussian steps",
          .citation = "As recalled, and probably inexact; settings of Liu et al. (2023)",
          .sourcing = Sourcing::recalled,
          .parameters = {cuckoo::population, deviation, decay, cuckoo::discovery, cuckoo::accepted_ties},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
