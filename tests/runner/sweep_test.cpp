#include <gtest/gtest.h>

#include <set>

#include "runner/plan/plan.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/plan/syntax.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

Plan plan_of(const std::string& text) { return make_plan(parse_sweep(text, "test.toml"), catalog()); }

std::vector<std::string> outline(const Plan& plan) {
  std::vector<std::string> lines;
  for (const PlannedCell& cell : plan.cells) {
    lines.push_back(cell.describe() + " " + cell.definition + " " + std::to_string(cell.budget) + " " +
                    spell_ranges(*cell.seeds));
  }
  return lines;
}

TEST(Syntax, RangesSurviveARoundTrip) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    std::set<uint64_t> seeds;
    for (size_t n = 1 + random.index(30); n > 0; --n) seeds.insert(random.index(40));
    const std::vector<uint64_t> ascending(seeds.begin(), seeds.end());
    EXPECT_EQ(parse_seeds(spell_ranges(ascending)), ascending);
  }
}

TEST(Syntax, Budgets) {
  EXPECT_EQ(parse_budget("1e6").evaluations(30), 1'000'000);
  EXPECT_EQ(parse_budget("2000d").evaluations(30), 60'000);
  for (const char* text : {"0", "-5", "D", "1.5", "10.000", "10,000", "1e16", "nan", "10 000"}) {
    EXPECT_NE(refusal([&] { parse_budget(text); }), "accepted") << text;
  }
}

const std::string two_blocks = R"(
  algorithms = ["CSA:fl=1.5", {name = "de", label = "D \"E\"", population = [8, 9], F = 0.5}]
  seeds = [1, "3-4"]
  budget = "10D"
  [[block]]
  problems = ["classic/f13-f14"]
  dimensions = [2, 3]
  [[block]]
  algorithms = "random"
  problems = "classic/f1"
  budget = 7
)";

TEST(Plan, ExpandsGridsBlocksAndFixedDimensions) {
  const std::vector<std::string> lines = outline(plan_of(two_blocks));
  ASSERT_EQ(lines.size(), 10);
  EXPECT_EQ(lines[1], "D \"E\":population=8 on classic/f13, D = 3 de:population=8:scale=0.5 30 1,3-4");
  EXPECT_EQ(lines[8], "csa:flight_length=1.5 on classic/f14, D = 2 csa:flight_length=1.5 20 1,3-4");
  EXPECT_EQ(lines[9], "random on classic/f1, D = 30 random 7 1,3-4");
}

TEST(Plan, ItsResolvedSweepGivesTheSamePlan) {
  const Plan plan = plan_of(two_blocks);
  EXPECT_EQ(outline(plan_of(plan.resolved_sweep)), outline(plan));
}

TEST(Plan, RefusalsNameTheCauseAndThePlace) {
  const std::string start = "problems = 'classic/f1'\n";
  const std::pair<std::string, std::string> cases[] = {
      {"algoritms = 'de'", "line 2: unknown key 'algoritms'; did you mean 'algorithms'?"},
      {"algorithms = []", "line 2: the list is empty"},
      {"algorithms = [{population = 5}]", "no name"},
      {"algorithms = [{name = 'de', label = 'x'}, {name = 'cs', label = 'x'}]", "in the sweep twice"},
      {"algorithms = 'de:N=5:population=6'", "set twice"},
      {"algorithms = de", "line 2: this is not TOML"},
      {"seeds = 3\nruns = 3", "both set"},
      {"budget = 10.000", "without a decimal point"},
      {"", "no algorithm is named"},
  };
  for (const auto& test : cases) {
    const std::string message = refusal([&] { plan_of(start + test.first); });
    EXPECT_NE(message.find(test.second), std::string::npos) << message;
  }
}

}  // namespace
}  // namespace rookery::testing
