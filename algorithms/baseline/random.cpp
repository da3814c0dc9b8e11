#include "algorithms/registry.hpp"
#include "algorithms/shared/population.hpp"

namespace rookery::algorithms {
namespace {

void run(Search& search) {
  constexpr size_t batch = 60;
  Population samples(batch, search.dimension());
  while (search.has_budget()) {
    reassess(search);
    for (size_t i = 0; i < batch; ++i) draw_point(search, samples[i]);
    samples.evaluate(search);
  }
}

}  // namespace

Algorithm random() { return {.name = "random", .title = "Uniform random search", .run = run, .reassesses = true}; }

}  // namespace rookery::algorithms
