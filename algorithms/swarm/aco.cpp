#include <cmath>

#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"
#include "algorithms/shared/selection.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = integer_parameter({"population", "K"}, 10, {2, 10'000}, "Points in the archive");
constexpr auto samples =
    integer_parameter({"samples", "m"}, 40, {1, largest_population}, "New points in each iteration");
constexpr auto locality = real_parameter({"locality", "q"}, 0.5, {1e-6, 100}, "Width of the weights over the ranks");
constexpr auto spread =
    real_parameter({"spread", "zeta"}, 1, {0, 100}, "Factor on the distances that set the deviations");

void run(Search& search) {
  const size_t k = search.settings[population];
  const double scale = search.settings[spread] / real(k - 1);
  const double width = search.settings[locality] * real(k);
  Roulette ranks;
  ranks.weigh(k, [&](size_t rank) { return std::exp(-square(real(rank) / width) / 2); });
  Population archive(0, search.dimension());
  Survival survival;
  survival.keep_best(k, archive, random_population(search, k));
  Population ants(search.settings[samples], search.dimension());
  Matrix deviations(k, search.dimension());
  Vector guide(search.dimension());
  Vector deviation(search.dimension());

  while (search.has_budget()) {
    for (size_t l = 0; l < k; ++l) {
      deviations[l] = 0;
      for (size_t e = 0; e < k; ++e) deviations[l] += abs(archive[e] - archive[l]);
    }
    for (size_t i = 0; i < ants.size(); ++i) {
      ranks.spin(search.random, guide);
      simd::gather(deviations, guide, deviation);
      simd::gather(archive.points, guide, guide);
      ants[i] = search.box.clip(guide + scale * deviation * search.random.normals());
    }
    ants.evaluate(search);
    reassess(search, archive, ants);
    survival.keep_best(k, archive, ants);
  }
}

}  // namespace

Algorithm aco() {
  return {.name = "aco",
          .title = "Ant colony optimisation for continuous domains",
          .citation = "Socha and Dorigo (2008); in the form of the Yarpiz program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, samples, locality, spread},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
