// What every registered algorithm must do, whatever its settings, bounds and landscape.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "core/error.hpp"
#include "core/text.hpp"
#include "runner/plan/syntax.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

class EveryAlgorithm : public ::testing::TestWithParam<std::string> {
 protected:
  static const Algorithm& algorithm() { return *catalog().find_algorithm(GetParam()); }

  /// 0 for an algorithm without a population.
  static size_t smallest_population() {
    for (const Parameter& parameter : algorithm().parameters) {
      if (parameter.name.words == "population") return static_cast<size_t>(parameter.range.minimum);
    }
    return 0;
  }

  static std::string with_population(size_t size) {
    return GetParam() + (smallest_population() == 0 ? "" : ":population=" + std::to_string(size));
  }
};

Box odd_box(Random& random) {
  constexpr double scales[] = {1e-200, 1e-6, 0.5, 1, 100, 1e9, 1e250};
  const size_t dimension = 1 + random.index(random.chance(0.5) ? 4 : 19);
  const double scale = scales[random.index(std::size(scales))];
  std::vector<double> lower(dimension);
  std::vector<double> upper(dimension);
  for (size_t j = 0; j < dimension; ++j) {
    lower[j] = scale * random.uniform(-3, 2);
    upper[j] = lower[j] + (random.chance(0.15) ? 0 : scale * random.uniform());
  }
  return {lower, upper};
}

Spy::Formula odd_landscape(Random& random, const Box& box) {
  const double middle = box.lower()[0] + box.width()[0] / 2;
  const std::vector<Spy::Formula> landscapes = {
      sphere,
      [](ConstRow) { return 0.0; },
      [](ConstRow) { return infinity; },
      [](ConstRow x) { return -x[0]; },
      [](ConstRow x) { return -1e300 * std::atan(sphere(x)); },
      [middle](ConstRow x) { return x[0] < middle ? not_a_number : sphere(x); },
      [middle](ConstRow x) { return x[0] < middle ? -infinity : 1; },
      [middle](ConstRow x) { return x[0] < middle ? -1.7e308 : 1.7e308; },
      [middle](ConstRow x) { return std::floor(3 * std::cos(9 * x[0] / middle)); },
  };
  return landscapes[random.index(landscapes.size())];
}

/// Some parameters at an end of their range, or at another choice.
std::string odd_settings(Random& random, const Algorithm& algorithm) {
  std::string settings;
  for (const Parameter& parameter : algorithm.parameters) {
    const std::string name(parameter.name.words);
    if (name == "population" || name == "charge_opposition" || !random.chance(0.25)) continue;
    double value =
        random.chance(0.5) ? parameter.range.minimum : std::min(parameter.range.maximum, parameter.range.minimum + 100);
    if (parameter.kind == Parameter::Kind::flag) value = real(random.index(2));
    if (parameter.kind == Parameter::Kind::choice) value = real(random.index(split(parameter.choices, '|').size()));
    settings += ":" + name + "=" + parameter.format(value);
  }
  return settings;
}

bool is_accepted(const std::string& choice, const Box& box) {
  const ChosenAlgorithm chosen = catalog().choose_algorithm(parse_choice(choice));
  return chosen.algorithm->check == nullptr ||
         refusal([&] { chosen.algorithm->check(chosen.settings, box); }) == "accepted";
}

void expect_sound_run(const Spy& spy, const RunResult& result, uint64_t budget) {
  const Box& box = spy.info().box;
  ASSERT_EQ(spy.seen.size(), budget) << result.failure;
  EXPECT_EQ(result.outcome.evaluations, budget);
  double best = not_a_number;
  uint64_t nans = 0;
  for (size_t i = 0; i < budget; ++i) {
    for (size_t j = 0; j < box.dimension(); ++j) {
      const double x = spy.seen[i][j];
      ASSERT_TRUE(x >= box.lower()[j] && x <= box.upper()[j]) << x << " at evaluation " << i + 1;
    }
    best = std::fmin(best, spy.seen_values[i]);
    nans += std::isnan(spy.seen_values[i]) ? 1 : 0;
  }
  EXPECT_EQ(result.outcome.nan_evaluations, nans);
  EXPECT_EQ(result.failure.empty(), nans < budget) << result.failure;
  if (nans == budget) return;
  EXPECT_EQ(result.outcome.best_value, best);
  EXPECT_EQ(result.trace.x, spy.seen[result.outcome.last_improvement - 1]);
}

TEST_P(EveryAlgorithm, SpendsItsBudgetInsideTheBoxWhateverItMeets) {
  Random random(1);
  for (uint64_t trial = 0; trial < 250 && !HasFailure(); ++trial) {
    const Box box = odd_box(random);
    const size_t population = smallest_population() + random.index(random.chance(0.5) ? 3 : 20);
    const uint64_t budget = 1 + random.index(random.chance(0.2) ? 30 : 900);
    const std::string choice = with_population(population) + (trial % 2 == 0 ? "" : odd_settings(random, algorithm()));
    if (!is_accepted(choice, box)) continue;
    SCOPED_TRACE(choice + ", trial " + std::to_string(trial));
    const Spy spy({.box = box}, odd_landscape(random, box));
    expect_sound_run(spy, run_on(choice, spy, budget, trial), budget);
  }
}

TEST_P(EveryAlgorithm, CutsItsLastGenerationShort) {
  for (const auto& [population, budget] : {std::pair{50U, 1003U}, {20U, 10U}}) {
    const Spy spy({.box = Box(std::vector{-5.0, 2.0, -5.0}, std::vector{5.0, 2.0, 5.0})}, sphere);
    expect_sound_run(spy, run_on(with_population(population), spy, budget), budget);
  }
}

TEST_P(EveryAlgorithm, RunsOnAfterItsLastImprovement) {
  double calls = 0;
  const Spy spy({.box = Box(4, -5, 5)}, [&](ConstRow) { return ++calls == 1 ? not_a_number : -std::min(calls, 5.0); });
  const RunResult result = run_on(GetParam(), spy, 1000);
  expect_sound_run(spy, result, 1000);
  EXPECT_EQ(result.outcome.last_improvement, 5);
  EXPECT_EQ(result.trace.evaluations, checkpoints(spy.info(), 1000));
}

TEST_P(EveryAlgorithm, MaximisesThroughTheSamePoints) {
  const Spy low({.box = Box(5, -5, 5)}, [](ConstRow x) { return 1 + sphere(x); });
  const Spy high({.box = Box(5, -5, 5), .maximise = true}, [](ConstRow x) { return -1 - sphere(x); });
  const RunResult falling = run_on(GetParam(), low, 1500);
  const RunResult rising = run_on(GetParam(), high, 1500);
  EXPECT_EQ(low.seen, high.seen);
  EXPECT_EQ(rising.outcome.best_value, -falling.outcome.best_value);
  EXPECT_TRUE(std::ranges::is_sorted(rising.trace.best));
}

/// Whether the points of a run stay the same when the function is multiplied by powers of two, which is exact.
bool ignores_scale(const std::string& choice) {
  const auto bowl = [](ConstRow x) { return square(x[0] - 1) + 9 * square(x[1] + 2) + square(x[2] - x[0]); };
  // They are far enough from 0 and from the largest number to be multiplied exactly.
  const std::vector<Spy::Formula> landscapes = {
      [&](ConstRow x) { return 1e-40 + bowl(x); },
      [&](ConstRow x) { return bowl(x) + 9 * std::cos(5 * x[1]) - 30; },
      [&](ConstRow x) { return std::floor(bowl(x)); },
      [&](ConstRow x) { return x[0] < 0 ? not_a_number : 1 + bowl(x); },
  };
  return std::ranges::all_of(landscapes, [&](const Spy::Formula& landscape) {
    const auto points = [&](double factor) {
      const Spy spy({.box = Box(3, -5, 5)}, [&](ConstRow x) { return factor * landscape(x); });
      EXPECT_EQ(run_on(choice, spy, 3000).failure, "");
      return spy.seen;
    };
    const auto plain = points(1);
    return std::ranges::all_of(std::vector{0x1p-800, 0x1p-60, 2.0, 0x1p60, 0x1p1000},
                               [&](double factor) { return points(factor) == plain; });
  });
}

TEST_P(EveryAlgorithm, IgnoresTheScaleOfValuesUnlessItsDefinitionUsesIt) {
  // docs/algorithms.md gives the formula that makes each of these an exception.
  const std::set<std::string> exceptions = {"inccla", "inccla2", "nicsa", "abc:form=karaboga",
                                            "nabc",   "abcx",    "boa",   "sma"};
  std::vector<std::string> choices = {GetParam()};
  for (const Parameter& parameter : algorithm().parameters) {
    if (parameter.kind != Parameter::Kind::choice) continue;
    for (const std::string& value : split(parameter.choices, '|'))
      choices.push_back(GetParam() + ":" + std::string(parameter.name.words) + "=" + value);
  }
  for (const std::string& choice : choices)
    EXPECT_EQ(ignores_scale(choice), !exceptions.contains(GetParam()) && !exceptions.contains(choice)) << choice;
}

TEST_P(EveryAlgorithm, RefusesAPopulationBelowItsMinimum) {
  if (smallest_population() == 0) return;
  const std::string message =
      refusal([] { catalog().choose_algorithm(parse_choice(with_population(smallest_population() - 1))); });
  EXPECT_NE(message.find("integers " + std::to_string(smallest_population()) + " to"), std::string::npos) << message;
}

TEST_P(EveryAlgorithm, RepeatsToTheBitOnEveryVectorTarget) {
  const auto problem = problem_named("classic/f7:shift=1", 11);
  const Trace first = run_on(GetParam(), *problem, 3000).trace;
  EXPECT_FALSE(first == run_on(GetParam(), *problem, 3000, 2).trace);
  on_every_target([&](const std::string& target) {
    const Trace again = run_on(GetParam(), *problem, 3000).trace;
    EXPECT_TRUE(again == (target == "portable" ? run_on(GetParam(), *problem, 3000).trace : first)) << target;
  });
}

TEST_P(EveryAlgorithm, HandlesConstraintsAndSteps) {
  const Spy spy({.box = Box(3, -4.2, 4.2), .constraints = 1, .steps = {1, 0.25, 0}}, sphere,
                [](ConstRow x) { return 0.5 - x[0]; });
  const RunResult result = run_on(GetParam(), spy, 1000);
  EXPECT_TRUE(result.outcome.is_feasible());
  EXPECT_GE(result.trace.x[0], 1);
  for (const std::vector<double>& x : spy.seen) {
    ASSERT_TRUE(x[0] == std::round(x[0]) && 4 * x[1] == std::round(4 * x[1]) && std::abs(x[1]) <= 4);
  }
}

/// A bowl whose lowest point breaks both an inequality and an equality.
std::vector<std::vector<double>> constrained_points(const std::string& choice, double factor, uint64_t seed = 1) {
  constexpr uint64_t budget = 3000;
  Spy spy(
      {.box = Box(3, -5, 5), .constraints = 1, .equalities = 1, .equality_tolerance = 0.3},
      [=](ConstRow x) { return factor * (sphere(x) + 2 * std::cos(3 * x[2]) - 9); },
      [](ConstRow x) { return 1 - x[0] * x[1]; });
  spy.equality = [](ConstRow x) { return x[0] + x[1] + x[2] - 4; };
  const RunResult result = run_on(choice, spy, budget, seed);
  EXPECT_EQ(result.failure, "");
  EXPECT_EQ(spy.seen.size(), budget);
  return spy.seen;
}

TEST_P(EveryAlgorithm, IgnoresTheScaleOfValuesUnderFeasibilityRules) {
  if (!ignores_scale(GetParam())) return;
  EXPECT_EQ(constrained_points(GetParam() + ":handling=rules", 1),
            constrained_points(GetParam() + ":handling=rules", 0x1p40));
  if (GetParam() == "random") return;
  EXPECT_NE(constrained_points(GetParam() + ":penalty=1e9", 1),
            constrained_points(GetParam() + ":penalty=1e9", 0x1p40));
}

TEST_P(EveryAlgorithm, FollowsTheEpsilonLevelOrRefusesIt) {
  const std::string choice = GetParam() + ":handling=epsilon";
  if (!algorithm().reassesses) {
    EXPECT_NE(refusal([&] { catalog().choose_algorithm(parse_choice(choice)); }).find("handling=rules"),
              std::string::npos);
    return;
  }
  // In one run the level may start at 0, or decide no comparison.
  bool has_effect = false;
  for (uint64_t seed = 1; seed <= 8; ++seed) {
    const auto points = constrained_points(choice, 1, seed);
    EXPECT_EQ(points, constrained_points(choice, 0x1p40, seed));
    has_effect = has_effect || points != constrained_points(GetParam() + ":handling=rules", 1, seed);
  }
  EXPECT_EQ(has_effect, GetParam() != "random");
}

/// The feasible points, by the definition alone.
struct Feasibility {
  Spy::Constraint g, h;
  double tolerance, equality_tolerance;

  bool holds(ConstRow x, double value) const {
    return std::isfinite(value) && std::isfinite(g(x)) && g(x) <= tolerance && std::abs(h(x)) <= equality_tolerance;
  }
};

Feasibility odd_constraints(Random& random) {
  constexpr double scales[] = {5e-324, 1e-200, 1e-9, 1, 1e12, 1e300};
  const auto draw = [&]() -> Spy::Constraint {
    const double scale = scales[random.index(std::size(scales))];
    const double edge = random.uniform(-1.2, 1.2);
    const double hole = std::array{0.0, 0.0, not_a_number, infinity, -infinity}[random.index(5)];
    return [=](ConstRow x) { return scale * std::round(3 * (x[0] + x[1] - edge)) + (x[1] > 0.5 ? hole : 0); };
  };
  const auto tolerance = [&] { return std::array{0.0, 1e-8, 1e-4, 1.0}[random.index(4)]; };
  return {draw(), draw(), tolerance(), tolerance()};
}

TEST_P(EveryAlgorithm, NeverPassesAnInfeasiblePointAsFeasible) {
  Random random(2);
  for (uint64_t trial = 0; trial < 90 && !HasFailure(); ++trial) {
    const Feasibility rule = odd_constraints(random);
    Spy spy(
        {.box = Box(2, -1, 1),
         .maximise = random.chance(0.3),
         .constraints = 1,
         .equalities = 1,
         .tolerance = rule.tolerance,
         .equality_tolerance = rule.equality_tolerance,
         .has_mean_violation = rule.tolerance == 0},
        [](ConstRow x) { return x[0] < -0.9 ? -infinity : x[0] + 2 * x[1]; }, rule.g);
    spy.equality = rule.h;
    const char* const handling = std::array{"penalty", "rules", algorithm().reassesses ? "epsilon" : "auto"}[trial % 3];
    SCOPED_TRACE(std::string(handling) + ", trial " + std::to_string(trial));
    const RunResult result = run_on(GetParam() + ":handling=" + handling, spy, 400, trial);
    ASSERT_EQ(result.failure, "");
    const double sign = spy.info().maximise ? -1 : 1;
    double best = infinity;
    for (size_t i = 0; i < spy.seen.size(); ++i) {
      if (rule.holds(Vector(std::span(spy.seen[i])), spy.seen_values[i]))
        best = std::min(best, sign * spy.seen_values[i]);
    }
    EXPECT_EQ(result.outcome.is_feasible(), rule.holds(Vector(std::span(result.trace.x)), result.outcome.best_value));
    EXPECT_EQ(result.outcome.is_feasible() ? sign * result.outcome.best_value : infinity, best);
    EXPECT_EQ(std::isnan(result.trace.best.back()), best == infinity);
  }
}

std::vector<std::string> algorithm_names() {
  std::vector<std::string> names;
  for (const Algorithm& algorithm : catalog().algorithms()) names.push_back(algorithm.name);
  return names;
}

INSTANTIATE_TEST_SUITE_P(Conformance, EveryAlgorithm, ::testing::ValuesIn(algorithm_names()), [](const auto& test) {
  std::string name = test.param;
  std::ranges::replace(name, '-', '_');
  return name;
});

}  // namespace
}  // namespace rookery::testing
