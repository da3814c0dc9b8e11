// Expected multiples come from whole-number arithmetic on the decimals that a user would write.
#include "core/steps.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "api/sweep.hpp"
#include "core/text.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

std::string verdict_on(double step, double lower, double upper) {
  return refusal([&] { check_steps(Box(1, lower, upper), std::vector{step}); });
}

TEST(Steps, EveryMultipleWithinDecimalBoundsIsReached) {
  Random random(1);
  for (int trial = 0; trial < 20'000 && !HasFailure(); ++trial) {
    const auto draw = [&](size_t count) { return static_cast<int64_t>(random.index(count)); };
    const int64_t exponent = random.chance(0.7) ? -draw(6) : draw(560) - 280;
    const auto decimal = [&](int64_t digits) {
      return parse_real(std::to_string(digits) + "e" + std::to_string(exponent)).value_or(not_a_number);
    };
    const int64_t unit = 1 + draw(99);
    const int64_t start = random.chance(0.5) ? draw(21) - 10 : draw(2'000'000) - 1'000'000;
    const int64_t low = start * unit - (random.chance(0.5) ? 0 : draw(unit));
    const int64_t high = std::max(low, (start - 1 + draw(4)) * unit + (random.chance(0.5) ? 0 : draw(unit)));
    const double step = decimal(unit);
    const double lower = decimal(low);
    const double upper = decimal(high);
    SCOPED_TRACE(format_real(step) + " in [" + format_real(lower) + ", " + format_real(upper) + "]");

    std::vector<double> multiples;
    for (int64_t digits = start * unit; digits <= high; digits += unit) multiples.push_back(decimal(digits));
    ASSERT_EQ(verdict_on(step, lower, upper) == "accepted", !multiples.empty());
    if (multiples.empty()) continue;
    for (const double x : {lower, upper, std::min(upper, random.uniform(lower, upper))}) {
      const double rounded = round_to_step(x, step, lower, upper);
      EXPECT_TRUE(rounded >= lower && rounded <= upper) << rounded;
      EXPECT_DOUBLE_EQ(rounded, std::ranges::min(multiples, {}, [&](double m) { return std::abs(m - x); }));
    }
  }
}

TEST(Steps, AMultipleInsideTheBoundsIsThePlainProduct) {
  EXPECT_EQ(round_to_step(0.31, 0.1, 0, 1), 3 * 0.1);
  EXPECT_EQ(round_to_step(-2.5, 1, -9, 9), -2);
  EXPECT_EQ(round_to_step(12.3, 1, -9, 9), 12);
}

TEST(Steps, WholeVariablesStayWhole) {
  const double below_three = std::nextafter(3.0, 0.0);
  EXPECT_EQ(round_to_step(below_three, 1, 0, below_three), 2);
  EXPECT_EQ(round_to_step(1e15 + 0.5, 1, 0, 1e15 + 0.5), 1e15);
  EXPECT_EQ(round_to_step(0x1p52 + 1, 1, 0, 0x1p53), 0x1p52 + 1);
}

TEST(Steps, MayBeTinyOrHuge) {
  EXPECT_EQ(verdict_on(1e-300, 1e20, 1e30), "accepted");
  EXPECT_EQ(round_to_step(1e25, 1e-300, 1e20, 1e30), 1e25);
  EXPECT_EQ(round_to_step(4, 1e300, -5, 5), 0);
  EXPECT_NE(verdict_on(1e300, 1, 5), "accepted");
}

TEST(Steps, ARunReachesBoundsThatAreMultiples) {
  const Spy spy({.box = Box(std::vector{0.0, -0.7, 0.3}, std::vector{0.3, 0.0, 0.3}), .steps = {0.1, 0.1, 0.1}},
                [](ConstRow x) { return x[1] - x[0]; });
  EXPECT_EQ(run_on("de", spy, 500).trace.x, (std::vector{0.3, -0.7, 0.3}));
}

TEST(Steps, ThoseOfAPluginAreCheckedBeforeTheSweep) {
  const auto verdict = [](const std::vector<double>& steps) {
    const auto add = [&](Registry& registry) {
      registry.add_problem("mine", {.box = Box(2, 0.2, 0.8), .steps = steps}, [](ConstRow x, Row) { return x[0]; });
    };
    return refusal([&] { run_sweep("algorithms = ['de']\nproblems = ['mine']\noutput = 'no/such.h5'", add, true); });
  };
  EXPECT_NE(verdict({0, 1}).find("variable 2 has no multiple of 1 "), std::string::npos);
  EXPECT_NE(verdict({0, 0, 0}).find("3 steps for 2 variables"), std::string::npos);
  for (const double step : {-0.1, infinity, not_a_number})
    EXPECT_NE(verdict({step, 0}).find("variable 1 has the step"), std::string::npos);
}

}  // namespace
}  // namespace rookery::testing
