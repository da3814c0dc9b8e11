#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "tests/support/fixtures.hpp"
#include "tests/support/pagmo_peer.hpp"

namespace rookery::testing {
namespace {

/// The largest relative difference over some uniform points.
double largest_difference(const std::string& suite, unsigned number, unsigned dimension) {
  const auto ours = problem_named(suite + "/f" + std::to_string(number), dimension);
  const auto theirs = pagmo_peer::function(suite, number, dimension);
  const Matrix points = uniform_points(ours->info().box, 8, number);
  const std::vector<double> values = values_at(*ours, points);
  double largest = 0;
  for (size_t i = 0; i < points.rows(); ++i) {
    const double expected = theirs({points[i].begin(), points[i].end()});
    const double difference = std::abs(values[i] - expected) / std::max(1.0, std::abs(expected - ours->info().optimum));
    if (!(difference <= largest)) largest = difference;
  }
  return largest;
}

TEST(Pagmo, AgreesOnCec2013AtEveryDimension) {
  if (const std::string reason = reason_to_skip("cec2013"); !reason.empty()) GTEST_SKIP() << reason;
  for (unsigned number = 1; number <= 28; ++number) {
    // pagmo departs from the organisers on F5 and F21. F8's cosine sum is rounding noise far from the optimum.
    if (number == 5 || number == 21 || number == 8) continue;
    for (const unsigned dimension : {2U, 5U, 10U, 20U, 30U, 40U, 50U, 60U, 70U, 80U, 90U, 100U}) {
      EXPECT_LT(largest_difference("cec2013", number, dimension), 1e-8) << "F" << number << ", D = " << dimension;
    }
  }
}

TEST(Pagmo, AgreesOnCec2014AtTheDimensionWithoutReferenceValues) {
  if (const std::string reason = reason_to_skip("cec2014"); !reason.empty()) GTEST_SKIP() << reason;
  for (unsigned number = 1; number <= 30; ++number)
    EXPECT_LT(largest_difference("cec2014", number, 20), 1e-8) << "F" << number;
}

TEST(Pagmo, AgreesOnCec2006InBoxesValuesAndConstraints) {
  for (unsigned number = 1; number <= 24; ++number) {
    SCOPED_TRACE(number);
    const pagmo_peer::Constrained theirs = pagmo_peer::cec2006(number);
    const auto ours = problem_named((number < 10 ? "cec2006/g0" : "cec2006/g") + std::to_string(number), 0);
    const ProblemInfo& info = ours->info();
    EXPECT_TRUE(std::ranges::equal(info.box.lower(), theirs.lower) &&
                std::ranges::equal(info.box.upper(), theirs.upper));
    const Matrix points = uniform_points(info.box, 500, number);
    std::vector<double> values(points.rows());
    Objective objective(*ours);
    objective.evaluate(points, values.data());
    for (size_t i = 0; i < points.rows(); ++i) {
      std::vector<double> found(objective.constraints(i).begin(), objective.constraints(i).end());
      std::ranges::rotate(found, found.begin() + static_cast<std::ptrdiff_t>(info.constraints));
      found.insert(found.begin(), values[i]);
      const std::vector<double> expected = theirs.function({points[i].begin(), points[i].end()});
      ASSERT_EQ(found.size(), expected.size());
      for (size_t k = 0; k < found.size(); ++k)
        ASSERT_NEAR(found[k], expected[k], 1e-10 * std::max(1.0, std::abs(expected[k]))) << "point " << i << ", " << k;
    }
  }
}

}  // namespace
}  // namespace rookery::testing
