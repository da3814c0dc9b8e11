// IFCSA and the two ablations of its Table 8. They differ in what a crow does when it is noticed, and how often.
#include "algorithms/crow/awareness_curve.hpp"
#include "algorithms/crow/flock.hpp"
#include "algorithms/registry.hpp"
#include "algorithms/shared/clock.hpp"
#include "algorithms/shared/operators.hpp"
#include "core/error.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 1);
constexpr auto awareness = crow::awareness.with_default(0.1);
constexpr auto awareness_1 =
    real_parameter({"awareness_1", "AP1"}, 0.05, {1e-6, 1}, "First scale of the awareness curve");
constexpr auto awareness_2 =
    real_parameter({"awareness_2", "AP2"}, 0.25, {1e-6, 1}, "Second scale of the awareness curve");
constexpr auto lambda = real_parameter("lambda", 0.01, {1e-6, 10}, "Argument of the curve's incomplete gamma function");
constexpr auto levy_scale = real_parameter({"levy_scale", "s"}, 0.01, {0, 100}, "Factor on the pollination step");

enum class Escape : std::uint8_t { cauchy, pollination };

void search_with(Search& search, Escape escape, const auto& awareness_at) {
  const bool pollinates = escape == Escape::pollination;
  const double scale = pollinates ? search.settings[levy_scale] : 0;
  const double index = pollinates ? search.settings[levy_index] : 0;
  const Box& box = search.box;
  Random& random = search.random;
  crow::Flock flock(search, search.settings[population]);
  Population moves(flock.size(), search.dimension());

  for (Clock clock(search, flock.size()); clock.tick();) {
    reassess(search, flock.memory);
    const double noticed = awareness_at(clock.share());
    search.record("awareness", noticed);
    const ConstRow best = search.evaluate.best_point();
    for (size_t i = 0; i < flock.size(); ++i) {
      // A coordinate on or beyond a bound comes from the crow's memory, as in the authors' code.
      const auto move_to = [&](const auto& y) {
        moves[i] = where(y > box.lower() && y < box.upper(), y, flock.memory[i]);
      };
      const ConstRow x = flock.position[i];
      if (!random.chance(noticed)) {
        move_to(flock.follow(i, random));
      } else if (pollinates) {
        move_to(x + scale * random.levys(index) * (x - best));  // Eq. 4
      } else {
        move_to(best + random.cauchy() * x);  // Eq. 8, with one draw for all coordinates
      }
    }
    moves.evaluate(search);
    for (size_t i = 0; i < flock.size(); ++i) flock.land(i, moves[i], moves.costs[i]);
  }
}

void run_ifcsa(Search& search) {
  const Settings& settings = search.settings;
  search_with(search, Escape::cauchy,
              crow::AwarenessCurve{settings[awareness_1], settings[awareness_2], settings[lambda]});
}

template <Escape escape>
void run_ablation(Search& search) {
  search_with(search, escape, [fixed = search.settings[awareness]](double /*share*/) { return fixed; });
}

std::string check(const Settings& settings, const Box& /*box*/) {
  if (settings[awareness_1] >= settings[awareness_2])
    throw InputError("awareness_1 must be below awareness_2; set them in order");
  return {};
}

constexpr const char* paper =
    "Cheng, Huang and Chen (2021), A Novel Crow Search Algorithm Based on Improved Flower Pollination";

}  // namespace

Algorithm ifcsa() {
  return {.name = "ifcsa",
          .title = "Crow search with improved flower pollination",
          .citation = paper,
          .parameters = {population, crow::flight_length, awareness_1, awareness_2, lambda},
          .run = run_ifcsa,
          .check = check,
          .reassesses = true};
}

Algorithm csa_fpa() {
  return {.name = "csa-fpa",
          .title = "Crow search with a pollination step",
          .citation = paper,
          .parameters = {population, crow::flight_length, awareness, levy_scale, levy_index},
          .run = run_ablation<Escape::pollination>,
          .reassesses = true};
}

Algorithm csa_fpa_cauchy() {
  return {.name = "csa-fpa-cauchy",
          .title = "IFCSA with a fixed awareness probability",
          .citation = paper,
          .parameters = {population, crow::flight_length, awareness},
          .run = run_ablation<Escape::cauchy>,
          .reassesses = true};
}

}  // namespace rookery::algorithms
