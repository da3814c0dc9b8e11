#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

/// Any number that is not finite stands for any other.
void expect_reference(double found, double expected, double tolerance, const std::string& what) {
  if (std::isfinite(expected)) {
    EXPECT_NEAR(found, expected, tolerance) << what;
  } else {
    EXPECT_FALSE(std::isfinite(found)) << what;
  }
}

/// The reference point is the last of a batch of uniform ones.
void expect_constrained_row(std::map<std::string, std::string> row, size_t batch) {
  const std::vector<double> x = numbers_in(row["x"]);
  const auto problem = problem_named(row["problem"], x.size());
  const ProblemInfo& info = problem->info();
  ASSERT_EQ(problem->dimension(), x.size());
  ASSERT_EQ(info.constraints, numbers_in(row["g"]).size());
  ASSERT_EQ(info.equalities, numbers_in(row["h"]).size());
  Matrix points = uniform_points(info.box, batch, 1);
  const size_t i = batch - 1;
  points[i] = Vector(std::span(x));
  EXPECT_TRUE(info.box.contains(points[i]));
  for (size_t j = 0; j < x.size() && row["kind"] == "corner"; ++j)
    EXPECT_TRUE(x[j] == info.box.lower()[j] || x[j] == info.box.upper()[j]) << "x" << j + 1;

  Objective objective(*problem);
  std::vector<double> values(batch);
  objective.evaluate(points, values.data());
  const double tolerance = std::stod(row["tolerance"]);
  expect_reference(values[i], std::stod(row["value"]), tolerance, "f");
  if (row["kind"] == "best") {
    EXPECT_NEAR(values[i], info.optimum, tolerance);
  }
  const std::vector<double> constraints = numbers_in(row["g"] + " " + row["h"]);
  const std::vector<double> tolerances = numbers_in(row["g_tolerance"] + " " + row["h_tolerance"]);
  double widest = 0;
  for (size_t k = 0; k < constraints.size(); ++k) {
    expect_reference(objective.constraints(i)[k], constraints[k], tolerances[k], "constraint " + std::to_string(k + 1));
    widest = std::max(widest, tolerances[k]);
  }
  if (!row["feasible"].empty() || (row["problem"] == "realworld/rc26" && row["kind"] == "best")) {
    EXPECT_EQ(objective.violation(i) <= info.tolerance, row["feasible"] != "0");
  }
  if (!row["mean_violation"].empty())
    expect_reference(objective.violation(i), std::stod(row["mean_violation"]), widest, "v");
}

TEST(ConstrainedSuites, MatchTheOrganisersInEveryConstraint) {
  for (const std::string suite : {"cec2006", "realworld"}) {
    const auto rows = read_rows(ROOKERY_SOURCE_DIR "/tests/data/oracles/" + suite + ".csv");
    ASSERT_GT(rows.size(), 100);
    on_every_target([&](const std::string& target) {
      for (const auto& row : rows) {
        SCOPED_TRACE(row.at("problem") + ", " + row.at("kind") + ", " + target);
        for (const size_t batch : {1U, 7U, 18U}) expect_constrained_row(row, batch);
      }
    });
  }
}

}  // namespace
}  // namespace rookery::testing
