// Expected values are from direct evaluations of the papers' formulas.
#include <gtest/gtest.h>

#include <map>

#include "algorithms/clonal/schedule.hpp"
#include "algorithms/crow/awareness_curve.hpp"
#include "runner/plan/syntax.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

TEST(Ifcsa, AwarenessCurve) {
  const std::map<int, double> expected = {{1, 0.999965699303},    {2, 0.994949006315},
                                          {10, 0.955733149675},   {100, 0.609711886606},
                                          {250, 0.291880033653},  {500, 0.0889181994745},
                                          {750, 0.0287202443424}, {900, 0.0150915773525},
                                          {999, 0.0100404690842}, {1000, 0.01}};
  for (const auto& [t, awareness] : expected)
    EXPECT_NEAR((crow::AwarenessCurve{0.05, 0.25, 0.01}(t / 1000.0)), awareness, 1e-12);
}

TEST(Iico, Schedules) {
  const std::map<int, std::array<double, 3>> expected = {
      {1, {9.231163e-1, 0.5, 30}},  {100, {3.354626e-4, 0.439102, 28}}, {546, {1.071561e-19, 0.227081, 17}},
      {547, {1e-18, 0.226720, 17}}, {1250, {7.403893e-19, 0.1, 1}},     {2500, {1.260022e-19, 0.500641, 1}}};
  clonal::Schedule schedule(catalog().choose_algorithm(parse_choice("ico:S_max=2")).settings, 100'000);
  for (int clock = 1; clock <= 2500; ++clock) {
    schedule.advance();
    if (!expected.contains(clock)) continue;
    const auto [shrinkage, local_share, elite] = expected.at(clock);
    EXPECT_NEAR(schedule.shrinkage() / shrinkage, 1, 1e-6) << clock;
    EXPECT_NEAR(schedule.local_share(), local_share, 1e-6) << clock;
    EXPECT_EQ(std::max(schedule.elite_size(), 1.0), elite) << clock;
  }
}

TEST(Iico, UnchargedOppositionIsCountedInFull) {
  const Spy spy({.box = Box(5, -9, 9)}, sphere);
  const RunResult result = run_on("iico:charge_opposition=off", spy, 5000);
  EXPECT_EQ(result.outcome.evaluations, spy.seen.size());
  EXPECT_GT(spy.seen.size(), 7000);
  EXPECT_EQ(result.outcome.best_value, *std::min_element(spy.seen_values.begin(), spy.seen_values.end()));
  EXPECT_EQ(result.trace.best.back(), result.outcome.best_value);
}

// On a flat landscape m passes 2 after 1001 iterations. Nests that stood still until then are drawn anew, once.
TEST(Gfcs, RefliesOnceAfterAThousandStalledIterations) {
  for (const bool reflies : {true, false}) {
    const Spy spy({.box = Box(1, 0, 1)}, [](ConstRow) { return 0.0; });
    run_on(std::string("gfcs:population=2:refly=") + (reflies ? "on" : "off"), spy, 20'002);
    // The first nest is the best, so its Lévy trial is itself.
    EXPECT_EQ(spy.seen[2 + 4 * 1000], spy.seen[0]);
    const size_t after = 2 + 4 * 1001;
    EXPECT_EQ(spy.seen[after] != spy.seen[0], reflies);
    EXPECT_EQ(spy.seen[after + (reflies ? 2 : 0) + 4 * 3000], spy.seen[after]);
  }
}

}  // namespace
}  // namespace rookery::testing
