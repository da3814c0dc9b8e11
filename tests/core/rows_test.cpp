// Rows as a plug-in's author writes them.
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "api/plugin.hpp"
#include "core/run.hpp"

namespace {

std::vector<double> listed(rookery::ConstRow row) { return {row.begin(), row.end()}; }

using Numbers = std::vector<double>;

TEST(RowFunctions, NeedNoUsingDirective) {
  const rookery::Vector x = {4, 9};
  EXPECT_EQ(listed(rookery::Vector(sqrt(x) + rookery::sqrt(x) + abs(-x))), (Numbers{8, 15}));
}

}  // namespace

namespace own_helpers {

double exp(rookery::ConstRow /*x*/) { return 1; }
double pow(rookery::ConstRow /*x*/, double /*y*/) { return 2; }
double sin(const rookery::RowLike auto& /*x*/) { return 3; }
int operator-=(rookery::Row /*x*/, rookery::ConstRow /*y*/) { return 4; }

TEST(RowFunctions, GiveWayToTheUsersOwn) {
  rookery::Vector x(2);
  EXPECT_EQ(exp(x) + exp(rookery::Row(x)) + exp(rookery::ConstRow(x)), 3);
  EXPECT_EQ(pow(x, 2), 2);
  EXPECT_EQ(x -= x, 4);
  EXPECT_EQ(sin(x) + sin(x + x), 6);
}

}  // namespace own_helpers

namespace rookery {
namespace {

TEST(RowFunctions, LeaveNumbersAlone) {
  EXPECT_EQ(sin(0.5), std::sin(0.5));
  EXPECT_EQ(pow(2.0, 3), 8);
  EXPECT_EQ(sqrt(2.0), std::sqrt(2.0));
  EXPECT_EQ(abs(-1.5), 1.5);
  EXPECT_EQ(abs(-2), 2);
}

void expect_bits(const Vector& found, const std::function<double(size_t)>& expected) {
  for (size_t j = 0; j < found.size(); ++j) {
    if (std::isnan(found[j]) && std::isnan(expected(j))) continue;
    ASSERT_EQ(std::bit_cast<uint64_t>(found[j]), std::bit_cast<uint64_t>(expected(j))) << simd::current_target();
  }
}

TEST(RowFunctions, GiveTheBitsOfTheCLibrary) {
  const Numbers special = {0,   -0.0,   1,      -1,    2,    -2,       3,         -3,
                           0.5, 5e-324, 1e-310, 1e300, -745, infinity, -infinity, not_a_number};
  Random random(1);
  const auto draw = [&] { return random.chance(0.7) ? special[random.index(special.size())] : random.cauchy(); };
  for (const std::string& target : simd::available_targets()) {
    simd::use_target(target);
    for (size_t size = 1; size <= 70; ++size) {
      Vector x(size), y(size);
      std::ranges::generate(x, draw);
      std::ranges::generate(y, draw);
      const double number = draw();
      expect_bits(sin(x), [&](size_t j) { return std::sin(x[j]); });
      expect_bits(cos(x), [&](size_t j) { return std::cos(x[j]); });
      expect_bits(exp(x), [&](size_t j) { return std::exp(x[j]); });
      expect_bits(log(x), [&](size_t j) { return std::log(x[j]); });
      expect_bits(sqrt(x), [&](size_t j) { return std::sqrt(x[j]); });
      expect_bits(pow(x, y), [&](size_t j) { return std::pow(x[j], y[j]); });
      expect_bits(pow(x, number), [&](size_t j) { return std::pow(x[j], number); });
      expect_bits(pow(number, y), [&](size_t j) { return std::pow(number, y[j]); });
      const auto nested = 1 + pow(2 * sin(x), exp(-y));
      expect_bits(nested, [&](size_t j) { return 1 + std::pow(2 * std::sin(x[j]), std::exp(-y[j])); });
      expect_bits(nested, [&](size_t j) { return nested[j]; });
    }
  }
  simd::use_target(simd::available_targets().front());
}

TEST(Vector, IsMadeFromWhatPeopleWrite) {
  const Box box(2, -1, 4);
  Population x(1, 2);
  x[0] = Vector{1, 2.5};
  Vector copy = x[0];
  copy -= 0.5;
  copy /= Vector(2, 0.5);
  EXPECT_EQ(listed(x[0]), (Numbers{1, 2.5}));
  EXPECT_EQ(listed(copy), (Numbers{1, 4}));
  const Vector lower = box.lower();
  const Vector clipped = box.clip(copy + x[0] + lower);
  EXPECT_EQ(listed(clipped), (Numbers{1, 4}));
  EXPECT_EQ(listed(Vector{3}), (Numbers{0, 0, 0}));
  EXPECT_EQ(listed(Vector{3.0}), Numbers{3});
  Vector later;
  later = 2 * copy;
  EXPECT_EQ(listed(later), (Numbers{2, 8}));
  EXPECT_TRUE(x.offer(0, later - x[0], 1));
  EXPECT_EQ(listed(x[0]), (Numbers{1, 5.5}));
}

TEST(Vector, KeepsItsViewsWhenAssigned) {
  Vector x(2);
  const ConstRow view = x;
  x = {1, 2};
  EXPECT_EQ((view.size() == 2 ? x : view).data(), x.data());
  EXPECT_EQ(listed(view), (Numbers{1, 2}));
}

TEST(Vector, SurvivesSwapsAndSorting) {
  Random random(2, 5);
  std::vector<Vector> points;
  std::vector<Numbers> expected;
  for (int i = 0; i < 100; ++i) {
    points.push_back(random.normals());  // NOLINT(modernize-use-emplace): the conversion is under test.
    expected.push_back(listed(points.back()));
  }
  std::swap(points[0], points[1]);
  EXPECT_EQ(listed(points[1]), expected[0]);
  std::sort(points.begin(), points.end(), [](const Vector& a, const Vector& b) { return a[0] < b[0]; });
  std::ranges::sort(expected);
  for (size_t i = 0; i < points.size(); ++i) EXPECT_EQ(listed(points[i]), expected[i]);
}

TEST(Vector, RefusesRowsOfDifferentSizes) {
  Vector two(2), three(3), none;
  EXPECT_THROW(Vector(two + three), std::length_error);
  EXPECT_THROW(three = two, std::length_error);
  EXPECT_THROW(none += two, std::length_error);
  EXPECT_THROW(none -= two, std::length_error);
}

struct Total : Problem {
  Total() : Problem({.box = Box(2, 0, 9)}) {}
  void evaluate(const Points& points, double* values, Workspace& /*workspace*/) const override {
    for (size_t i = 0; i < points.rows(); ++i) values[i] = sum(points[i]);
  }
};

TEST(Evaluator, TakesExpressionsAndRefusesShortPoints) {
  Numbers costs;
  const Algorithm algorithm{.name = "mine", .title = "Mine", .run = [&](Search& search) {
                              costs.push_back(search.evaluate(search.box.upper() - 1));
                              costs.push_back(search.evaluate(Numbers{1, 2}));
                              search.evaluate(Vector(1));
                            }};
  const RunResult result = perform({algorithm, Settings(), Total(), "", 1, 10});
  EXPECT_EQ(costs, (Numbers{16, 3}));
  EXPECT_EQ(result.failure, "a point of size 1 was evaluated on a problem of dimension 2");
}

}  // namespace
}  // namespace rookery
