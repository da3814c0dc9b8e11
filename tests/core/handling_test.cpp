#include "core/handling.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace rookery {
namespace {

TEST(FeasibilityRules, CostsKeepTheirOrderOverAllNumbers) {
  Random random(1);
  const auto any_size = [&] { return std::ldexp(random.uniform(1, 2), static_cast<int>(random.index(2097)) - 1074); };
  for (int trial = 0; trial < 100'000; ++trial) {
    const double small = any_size();
    const double large = random.chance(0.5) ? std::nextafter(small, infinity) : std::max(2 * small, any_size());
    const double value = random.chance(0.5) ? any_size() : -any_size();
    ASSERT_LT(cost_by_rules(value, 0), cost_by_rules(-1e308, small));
    ASSERT_LT(cost_by_rules(value, large), 0x1p500);
    ASSERT_EQ(cost_by_rules(value, small), cost_by_rules(0, small));
    ASSERT_LE(cost_by_rules(small, 0), cost_by_rules(large, 0));
    ASSERT_LE(cost_by_rules(0, small), cost_by_rules(0, large));
    ASSERT_TRUE(value > 1e59 || cost_by_rules(value, 0) == value);
    ASSERT_TRUE(small < 1e-44 || small > 1e44 || cost_by_rules(0, small) < cost_by_rules(0, large));
  }
  EXPECT_EQ(cost_by_rules(0, infinity), infinity);
}

TEST(EpsilonLevel, StartsAtAFifthOfThePointsAndEndsAtAFifthOfTheBudget) {
  std::vector<double> violations = {9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 10};
  EXPECT_EQ(first_epsilon(violations), 1);
  std::vector<double> mostly_undefined(20, infinity);
  mostly_undefined[7] = 3;
  EXPECT_EQ(first_epsilon(mostly_undefined), 3);
  EXPECT_EQ(epsilon_at(64, 0), 64);
  EXPECT_EQ(epsilon_at(64, 0.1), 2);
  EXPECT_EQ(epsilon_at(64, 0.2), 0);
}

}  // namespace
}  // namespace rookery
