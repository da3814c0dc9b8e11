#include "algorithms/crow/flock.hpp"
#include "algorithms/registry.hpp"
#include "algorithms/shared/clock.hpp"
#include "algorithms/shared/variation.hpp"

namespace rookery::algorithms {
namespace {

enum class Waves : std::uint8_t { target, best };

constexpr auto population = population_parameter(30, 1);
constexpr auto waves =
    choice_parameter("waves", Waves::target, "target|best",
                     "Whether a sine or cosine step scales with the crow's target or the best point");

constexpr double wave_share = 0.6;  // 0.3 for the sine and 0.3 for the cosine.

void run(Search& search) {
  Random& random = search.random;
  const double reach = search.settings[crow::flight_length];
  const bool follows_best = search.settings[waves] == Waves::best;
  Population x = random_population(search, search.settings[population]);
  Vector wave(search.dimension());
  for (Clock clock(search, x.size()); clock.tick();) {
    reassess(search, x);
    const double r1 = 2 * (1 - clock.share());
    const ConstRow best = search.evaluate.best_point();
    for (size_t i = 0; i < x.size(); ++i) {
      const ConstRow target = random.chance(0.5) ? best : ConstRow(x[random.index(x.size())]);
      sine_cosine_step(random, follows_best ? best : target, x[i], wave);
      const ConstRow kind = random.uniforms();
      const ConstRow share = random.uniforms();
      x[i] = search.box.clip(x[i] + where(kind < wave_share, r1 * wave, reach * share * (target - x[i])));
    }
    x.evaluate(search);
  }
}

}  // namespace

Algorithm sccsa() {
  return {.name = "sccsa",
          .title = "Sine cosine crow search",
          .citation = "Pasandideh and Khalilpourazari (2018), as recalled, with low confidence",
          .sourcing = Sourcing::recalled,
          .parameters = {population, crow::flight_length, waves},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
