#include "runner/execute/lockstep.hpp"

#include <gtest/gtest.h>

#include "runner/execute/teams.hpp"
#include "runner/plan/plan.hpp"
#include "runner/plan/syntax.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

void expect_the_same(const RunResult& a, const RunResult& b) {
  EXPECT_EQ(a.failure, b.failure);
  EXPECT_EQ(a.outcome.evaluations, b.outcome.evaluations);
  EXPECT_EQ(a.outcome.last_improvement, b.outcome.last_improvement);
  EXPECT_EQ(a.outcome.best_value, b.outcome.best_value);
  EXPECT_EQ(a.trace.x, b.trace.x);
  EXPECT_EQ(a.trace.constraints, b.trace.constraints);
}

TEST(Lockstep, AnyMixOfRunsGivesWhatEachGivesAlone) {
  const std::vector<std::string> algorithms = {"de", "pso", "abc", "tlbo", "cs", "cmaes", "epsilon-de", "hho"};
  const std::vector<std::pair<std::string, size_t>> problems = {
      {"classic/f9", 7}, {"bbob/f21", 5}, {"cec2006/g05", 0}, {"engineering/spring", 0}};
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    const auto& [name, dimension] = problems[random.index(problems.size())];
    const auto problem = problem_named(name, dimension);
    std::vector<std::pair<std::string, uint64_t>> runs(1 + random.index(9));
    for (auto& [algorithm, budget] : runs) {
      algorithm = algorithms[random.index(algorithms.size())];
      budget = 1 + random.index(600);
    }
    std::vector<RunResult> results(runs.size());
    Lockstep lockstep(*problem, runs.size());
    lockstep.run_all([&](size_t k) { results[k] = run_on(runs[k].first, lockstep, runs[k].second, k); });
    for (size_t k = 0; k < runs.size(); ++k) {
      SCOPED_TRACE(runs[k].first + " on " + name);
      expect_the_same(results[k], run_on(runs[k].first, *problem, runs[k].second, k));
    }
  }
}

TEST(Lockstep, AnExceptionWaitsForTheOtherRuns) {
  const auto problem = problem_named("classic/f1", 3);
  Lockstep lockstep(*problem, 3);
  uint64_t evaluations = 0;
  const auto run = [&](size_t k) {
    if (k == 1) throw std::length_error("no room");
    const RunResult result = run_on("de", lockstep, 200);
    evaluations += result.outcome.evaluations;
  };
  EXPECT_THROW(lockstep.run_all(run), std::length_error);
  EXPECT_EQ(evaluations, 400);
}

std::vector<size_t> team_sizes(const std::string& algorithm, const std::string& problem, size_t threads) {
  const Block block{"", parse_choices(algorithm), parse_choices(problem),
                    {}, parse_run_count("18"),    Budget{5000, false}};
  const Plan plan = make_plan({{block}}, catalog());
  std::vector<Task> tasks;
  for (const uint64_t seed : *plan.cells.front().seeds) tasks.push_back({&plan.cells.front(), seed});
  const CostGuess cost(tasks);
  Teams teams(tasks, cost, threads, 8);
  std::vector<size_t> sizes;
  for (Team team = teams.next(); !team.empty(); team = teams.next()) sizes.push_back(team.size());
  return sizes;
}

TEST(Teams, NoneFormWhereLockstepIsWrongOrUseless) {
  const std::vector<size_t> alone(18, 1);
  EXPECT_EQ(team_sizes("de", "classic/f7", 1), alone);  // It draws noise.
  EXPECT_EQ(team_sizes("de:update=generational", "engineering/spring", 1), alone);
  EXPECT_EQ(team_sizes("de", "engineering/spring", 8), alone);  // Threads would be left idle.
}

}  // namespace
}  // namespace rookery::testing
