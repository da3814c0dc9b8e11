#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <numeric>

#include "core/text.hpp"
#include "problems/protocols.hpp"
#include "runner/support/file.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

struct Reference {
  std::string kind;
  double value, violation, tolerance;
  std::vector<double> x;
};

using References = std::map<std::pair<std::string, size_t>, std::vector<Reference>>;

void read_references(const std::string& path, const std::string& suite, References& references) {
  for (std::map<std::string, std::string>& row : read_rows(path)) {
    row.try_emplace("violation", "0");
    const std::vector<double> x = numbers_in(row["x"]);
    std::string id = suite + "/" + (row.contains("function") ? "f" + row["function"] : row["problem"]);
    for (size_t k = 0; k < row["switches"].size(); ++k)
      id += row["switches"][k] == '0' ? std::array{":bias=off", ":shift=off", ":rotation=off"}.at(k) : "";
    references[{id, x.size()}].push_back(
        {row["kind"], std::stod(row["value"]), std::stod(row["violation"]), std::stod(row["tolerance"]), x});
  }
}

/// Each reference point takes each of several places in a batch of the given size.
void expect_references(const Problem& problem, const std::vector<Reference>& rows, size_t batch) {
  Objective objective(problem);
  Matrix points(batch, problem.dimension());
  std::vector<double> values(batch);
  for (size_t start = 0; start < rows.size(); ++start) {
    for (size_t i = 0; i < batch; ++i) points[i] = Vector(std::span(rows[(start + i) % rows.size()].x));
    objective.evaluate(points, values.data());
    for (size_t i = 0; i < batch; ++i) {
      const Reference& row = rows[(start + i) % rows.size()];
      ASSERT_NEAR(values[i], row.value, row.tolerance) << row.kind << ", batch " << batch;
      ASSERT_NEAR(objective.violation(i), row.violation, row.tolerance) << row.kind << ", batch " << batch;
    }
  }
}

class EverySuite : public ::testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    if (const std::string reason = reason_to_skip(GetParam()); !reason.empty()) GTEST_SKIP() << reason;
  }

  /// Every function, at every listed dimension or at a few awkward ones.
  static void for_every_problem(const std::function<void(const Problem&)>& check) {
    for (const ChosenFunction& chosen : catalog().functions({GetParam()})) {
      const Dimensions& dimensions = chosen.function->dimensions;
      for (const size_t dimension :
           dimensions.listed.empty() ? std::vector<size_t>{dimensions.smallest, 7, 8, 33} : dimensions.listed) {
        SCOPED_TRACE(chosen.id() + ", D = " + std::to_string(dimension));
        check(*chosen.function->make(dimension, chosen.options));
      }
    }
  }
};

TEST_P(EverySuite, MatchesItsReferenceValues) {
  if (GetParam() == "bbob") return;                             // test_bbob.py compares it with COCO itself.
  if (is_of_constrained_competition(GetParam() + "/")) return;  // See constrained_test.cpp.
  References references;
  read_references(ROOKERY_SOURCE_DIR "/tests/data/oracles/" + GetParam() + ".csv", GetParam(), references);
  const std::string larger = ROOKERY_SOURCE_DIR "/../shared/oracles/" + GetParam() + ".csv";
  if (path_exists(larger)) read_references(larger, GetParam(), references);
  ASSERT_FALSE(references.empty());
  on_every_target([&](const std::string& target) {
    for (const auto& [key, rows] : references) {
      SCOPED_TRACE(key.first + ", D = " + std::to_string(key.second) + ", " + target);
      const auto problem = problem_named(key.first, key.second);
      for (const size_t batch : {1U, 7U, 50U}) expect_references(*problem, rows, batch);
    }
  });
}

TEST_P(EverySuite, ValuesDependOnNeitherBatchNorPaddingNorVectorWidth) {
  for_every_problem([](const Problem& problem) {
    const Matrix clean = uniform_points(problem.info().box, 37, 1);
    const std::vector<double> together = values_at(problem, clean);
    Matrix dirty = clean;
    for (size_t i = 0; i < dirty.rows(); ++i)
      std::fill(dirty[i].end(), dirty[i].begin() + padded(dirty.columns()), not_a_number);
    on_every_target([&](const std::string& target) {
      if (target == "portable" && simd::available_targets().size() > 1) return;  // It has no FMA.
      Objective objective(problem);
      for (size_t i = 0; i < dirty.rows(); ++i) {
        double alone = 0;
        objective.evaluate(ConstRow(dirty[i]), &alone);
        ASSERT_EQ(std::bit_cast<uint64_t>(alone), std::bit_cast<uint64_t>(together[i])) << target << ", row " << i;
      }
    });
  });
}

TEST_P(EverySuite, NoFeasiblePointBeatsTheOptimum) {
  for_every_problem([](const Problem& problem) {
    const Outcome outcome = run_on("de:population=10", problem, 400).outcome;
    EXPECT_TRUE(std::isfinite(outcome.best_value));
    EXPECT_FALSE(outcome.error < -1e-9);
  });
}

std::vector<std::string> suite_names() {
  std::vector<std::string> names;
  for (const Suite& suite : catalog().suites()) names.push_back(suite.name);
  return names;
}

INSTANTIATE_TEST_SUITE_P(Problems, EverySuite, ::testing::ValuesIn(suite_names()),
                         [](const auto& test) { return test.param; });

// The organisers' code gives a mean error of 21.71 on uniform points, and none below 20.5.
TEST(Cec2013, F8HasNoFalsePlateau) {
  if (const std::string reason = reason_to_skip("cec2013"); !reason.empty()) GTEST_SKIP() << reason;
  on_every_target([](const std::string& target) {
    for (const size_t dimension : {30U, 50U, 100U}) {
      const auto problem = problem_named("cec2013/f8", dimension);
      const std::vector<double> values = values_at(*problem, uniform_points(problem->info().box, 10'000, dimension));
      EXPECT_GT(std::ranges::min(values) + 700, 20.5) << target;
      EXPECT_NEAR(std::accumulate(values.begin(), values.end(), 0.0) / 10'000 + 700, 21.71, 0.01) << target;
    }
  });
}

}  // namespace
}  // namespace rookery::testing
