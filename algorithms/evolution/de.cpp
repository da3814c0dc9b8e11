#include "algorithms/registry.hpp"
#include "algorithms/shared/inlined_rows.hpp"
#include "core/error.hpp"

namespace rookery::algorithms {
namespace {

enum class Strategy : std::uint8_t { rand1, best1, current_to_best1 };
enum class Dither : std::uint8_t { coordinate, trial };

constexpr auto population = population_parameter(50, 4);
constexpr auto strategy = choice_parameter("strategy", Strategy::rand1, "rand1|best1|current_to_best1", "Mutation");
constexpr auto scale =
    auto_parameter<double>({"scale", "F"}, {0, 2}, "Factor on differences; auto draws it from scale_min to scale_max");
constexpr auto scale_min = real_parameter("scale_min", 0.2, {0, 2}, "Smallest drawn factor");
constexpr auto scale_max = real_parameter("scale_max", 0.8, {0, 2}, "Largest drawn factor");
constexpr auto dither =
    choice_parameter("dither", Dither::coordinate, "coordinate|trial", "How often the factor is drawn");
constexpr auto crossover =
    real_parameter({"crossover", "CR"}, 0.2, unit_interval, "Probability that a coordinate comes from the mutant");

void run(Search& search) {
  const Settings& settings = search.settings;
  const Strategy mutation = settings[strategy];
  const double low = settings[scale].value_or(settings[scale_min]);
  const double high = settings[scale].value_or(settings[scale_max]);
  const bool per_coordinate = low < high && settings[dither] == Dither::coordinate;
  const double rate = settings[crossover];
  const Update order = settings[update];
  Random& random = search.random;

  const size_t n = settings[population];
  Population x = random_population(search, n);
  Population trials(n, search.dimension());

  const auto build = [&](size_t i, auto trial) {
    const size_t a = random.index_except(n, i);
    const size_t b = random.index_except(n, i, a);
    const ConstRow best = search.evaluate.best_point();
    const ConstRow base = mutation == Strategy::rand1 ? ConstRow(x[random.index_except(n, i, a, b)]) : best;
    const auto cross = [&](const auto& mutant) { trial = binomial(random, rate, search.box.clip(mutant), x[i]); };
    const auto mutate = [&](const auto& f) {
      if (mutation == Strategy::current_to_best1) {
        cross(x[i] + f * (best - x[i] + x[a] - x[b]));
      } else {
        cross(base + f * (x[a] - x[b]));
      }
    };
    if (per_coordinate) {
      mutate(low + (high - low) * random.uniforms());
    } else {
      mutate(random.uniform(low, high));
    }
  };
  while (search.has_budget()) {
    reassess(search, x);
    breed_inlined(search, order, trials, build,
                  [&](size_t i, ConstRow trial, double cost) { x.offer(i, trial, cost); });
  }
}

std::string check(const Settings& settings, const Box& /*box*/) {
  if (settings[scale_min] > settings[scale_max]) throw InputError("scale_min exceeds scale_max; set them in order");
  return {};
}

}  // namespace

Algorithm de() {
  return {.name = "de",
          .title = "Differential evolution",
          .citation = "Storn and Price (1997); defaults of the Yarpiz program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, strategy, scale, scale_min, scale_max, dither, crossover, update},
          .run = run,
          .check = check,
          .reassesses = true};
}

}  // namespace rookery::algorithms
