#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "core/simd/linear_map.hpp"
#include "core/simd/row_math.hpp"
#include "core/text.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

/// Kolmogorov's statistic, scaled so that 1.95 is its 0.1% point.
double kolmogorov(std::vector<double> sample, const std::function<double(double)>& distribution) {
  std::ranges::sort(sample);
  const double n = real(sample.size());
  double largest = 0;
  for (size_t i = 0; i < sample.size(); ++i)
    largest = std::max(largest, std::abs(distribution(sample[i]) - (real(i) + 0.5) / n));
  return largest * std::sqrt(n);
}

double normal_distribution(double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; }

/// P(c·u/|v|^(2/3) <= x) for standard normal u and v, by the midpoint rule over v = t³.
double mantegna_distribution(double x) {
  constexpr double step = 0.01;
  double total = 0;
  for (int k = 0; k < 200; ++k) {
    const double t = (k + 0.5) * step;
    total += normal_distribution(x * t * t / 0.6965745025576967) * std::exp(-std::pow(t, 6) / 2) * 3 * t * t * step;
  }
  return total * std::sqrt(2 / pi);
}

TEST(Random, VariatesFollowTheirDistributions) {
  on_every_target([](const std::string& target) {
    SCOPED_TRACE(target);
    Random random(1, 20'001);
    ConstRow row = random.uniforms();
    EXPECT_LT(kolmogorov({row.begin(), row.end()}, [](double x) { return x; }), 1.95);
    row = random.normals();
    EXPECT_LT(kolmogorov({row.begin(), row.end()}, normal_distribution), 1.95);
    row = random.cauchys();
    EXPECT_LT(kolmogorov({row.begin(), row.end()}, [](double x) { return 0.5 + std::atan(x) / pi; }), 1.95);
    row = random.levys();
    EXPECT_LT(kolmogorov({row.begin(), row.end()}, mantegna_distribution), 1.95);
  });
}

TEST(Random, ARowOutlastsSevenMore) {
  for (size_t dimension = 1; dimension < 600; dimension += 1 + dimension / 16) {
    Random random(dimension, dimension);
    std::vector<std::pair<ConstRow, Vector>> drawn;
    for (size_t i = 0; i < 20 + 2000 / dimension; ++i) {
      const ConstRow row = random.uniforms();
      drawn.emplace_back(row, Vector(row));
      const auto& [view, original] = drawn[i < 7 ? 0 : i - 7];
      ASSERT_TRUE(std::ranges::equal(view, original)) << dimension;
    }
  }
}

TEST(RowMath, RouletteAndGatherMatchPlainLoops) {
  on_every_target([](const std::string& target) {
    for (size_t count = 1; count < 80; ++count) {
      const size_t size = 1 + 3 * count;
      Random random(count, size);
      const Matrix points = uniform_points(Box(size, -1, 1), count, count);
      std::vector<double> totals(count);
      for (size_t k = 0; k < count; ++k) totals[k] = (k == 0 ? 1 : totals[k - 1]) + real(random.index(3));
      const ConstRow u = random.uniforms();
      Vector picked(size);
      simd::spin(totals.data(), 1, count, u, picked);
      simd::gather(points, picked, picked);
      for (size_t j = 0; j < size; ++j) {
        ASSERT_EQ(picked[j], points[std::ranges::upper_bound(totals, u[j] * totals.back()) - totals.begin()][j])
            << target;
      }
    }
  });
}

TEST(RowMath, ExpMatchesTheCLibraryOverItsWholeRange) {
  const Matrix x = uniform_points(Box(20'000, -760, 720), 1, 1);
  Vector y(x.columns());
  on_every_target([&](const std::string& target) {
    simd::exp(x[0], y);
    for (size_t j = 0; j < y.size(); ++j) ASSERT_DOUBLE_EQ(y[j], std::exp(x[0][j])) << target;
  });
}

TEST(Random, NormalsHaveTheirTailsAndNoCorrelation) {
  constexpr size_t size = 4'000'000;
  Random random(6, size);
  const ConstRow z = random.normals();
  EXPECT_NEAR(sum(square(z)) / size, 1, 4 * std::sqrt(2.0 / size));
  EXPECT_NEAR(real(count(abs(z) > 4)), size * std::erfc(4 / std::sqrt(2.0)), 64);
  for (const size_t lag : {1U, 2U, 16U, 128U}) {
    const ConstRow early(z.data(), size - lag);
    const ConstRow late(z.data() + lag, size - lag);
    EXPECT_NEAR(sum(early * late) / size, 0, 4 / std::sqrt(size)) << lag;
    EXPECT_NEAR(sum(square(early * late)) / size, 1, 4 * std::sqrt(12.0 / size)) << lag;
  }
}

TEST(Random, ShufflesAreUniform) {
  Random random(2);
  std::map<std::vector<size_t>, double> counts;
  for (int trial = 0; trial < 24'000; ++trial) {
    std::vector<size_t> items = {0, 1, 2, 3};
    random.shuffle(items);
    ++counts[items];
  }
  double chi_square = 0;
  for (const auto& [order, count] : counts) chi_square += square(count - 1000) / 1000;
  EXPECT_EQ(counts.size(), 24);
  EXPECT_LT(chi_square, 49.7);  // The 0.1% point for 23 degrees of freedom.
}

TEST(Expression, MatchesPlainLoopsAtEverySize) {
  on_every_target([](const std::string& target) {
    for (size_t size = 1; size <= 40; ++size) {
      const Box box(size, -1, 1);
      const Matrix x = uniform_points(box, 3, size);
      Vector y(size);
      y = box.clip(where(x[0] < 0, x[1] - 2 * x[2], abs(x[1]) / 3));
      double total = 0;
      for (size_t j = 0; j < size; ++j) {
        EXPECT_EQ(y[j], std::clamp(x[0][j] < 0 ? x[1][j] - 2 * x[2][j] : std::abs(x[1][j]) / 3, -1.0, 1.0)) << target;
        total += y[j] + 1;
      }
      EXPECT_NEAR(sum(y + 1), total, 1e-12) << target;
    }
  });
}

TEST(LinearMap, MatchesPlainLoopsAtEveryShape) {
  on_every_target([](const std::string& target) {
    Random random(3);
    for (uint64_t trial = 0; trial < 200; ++trial) {
      const size_t rows = 1 + random.index(15);
      const size_t depth = 1 + random.index(40);
      const size_t columns = 1 + random.index(110);
      const Matrix in = uniform_points(Box(depth, -1, 1), rows, trial);
      const Matrix basis = uniform_points(Box(columns, -1, 1), depth, trial + 1000);
      Matrix out(rows, columns);
      simd::multiply(in, basis, out);
      for (size_t k = 0; k < rows * columns; ++k) {
        double expected = 0;
        for (size_t j = 0; j < depth; ++j) expected += in[k / columns][j] * basis[j][k % columns];
        ASSERT_NEAR(out[k / columns][k % columns], expected, 1e-13) << target;
      }
    }
  });
}

TEST(LinearMap, TransposesEveryShape) {
  on_every_target([](const std::string& target) {
    Random random(5);
    for (uint64_t trial = 0; trial < 200; ++trial) {
      const size_t rows = 1 + random.index(40);
      const size_t columns = 1 + random.index(40);
      const Matrix in = uniform_points(Box(columns, -1, 1), rows, trial);
      Matrix out(columns, rows);
      simd::transpose(in, out);
      for (size_t k = 0; k < rows * columns; ++k) ASSERT_EQ(out[k / rows][k % rows], in[k % rows][k / rows]) << target;
    }
  });
}

TEST(Text, NumbersSurviveARoundTrip) {
  Random random(4);
  for (int trial = 0; trial < 2000; ++trial) {
    const double mantissa = random.normal();
    const double number = std::ldexp(mantissa, static_cast<int>(random.index(2090)) - 1070);
    EXPECT_EQ(parse_real(format_real(number)), number);
  }
  for (const char* text : {"", "1,5", "1e", "0x10", "1 2", "--1"}) EXPECT_FALSE(parse_real(text)) << text;
}

TEST(Text, NaturalOrderIsATotalOrder) {
  EXPECT_TRUE(natural_less("f2", "f10"));
  EXPECT_TRUE(natural_less("f1:shift=2", "f10"));
  Random random(5);
  std::vector<std::string> words(120);
  for (std::string& word : words) {
    for (size_t n = random.index(5); n > 0; --n) word += "019a/:"[random.index(6)];
  }
  std::ranges::sort(words, natural_less);
  for (size_t i = 0; i < words.size(); ++i) {
    for (size_t k = i; k < words.size(); ++k) {
      ASSERT_EQ(natural_less(words[i], words[k]), words[i] != words[k]) << words[i] << " " << words[k];
      ASSERT_FALSE(natural_less(words[k], words[i]));
    }
  }
}

TEST(Recorder, CurvesAndCrossingsAreExactInsideBatches) {
  for (const uint64_t budget : {1U, 7U, 1003U, 12'345U}) {
    const Spy spy({.box = Box(3, -5, 5), .optimum = 0}, sphere);
    const RunResult result = run_on("cs", spy, budget);
    const std::vector<double>& values = spy.seen_values;
    const Trace& trace = result.trace;
    ASSERT_EQ(values.size(), budget);
    EXPECT_EQ(trace.evaluations.front(), 1);
    EXPECT_EQ(trace.evaluations.back(), budget);
    for (size_t k = 0; k < trace.evaluations.size(); ++k) {
      EXPECT_EQ(trace.best[k], std::ranges::min(std::span(values).first(trace.evaluations[k])));
    }
    for (size_t t = 0; t < error_targets().size(); ++t) {
      EXPECT_NEAR(std::log10(error_targets()[t]), 8 - real(t) / 5, 1e-12);
      const auto hit = std::ranges::find_if(values, [&](double value) { return value <= error_targets()[t]; });
      EXPECT_EQ(trace.hit_evaluations[t], hit == values.end() ? 0 : hit - values.begin() + 1);
    }
    EXPECT_EQ(result.outcome.last_improvement, std::ranges::min_element(values) - values.begin() + 1);
  }
}

TEST(Evaluator, AFeasiblePointBeatsEveryInfeasibleOne) {
  const Spy spy({.box = Box(1, -1, 1), .optimum = 0.25, .constraints = 1}, sphere,
                [](ConstRow x) { return 0.5 - x[0]; });
  const RunResult result = run_on("random", spy, 2000);
  EXPECT_EQ(result.outcome.violation, 0);
  EXPECT_NEAR(result.trace.x[0], 0.505, 0.005);
  EXPECT_EQ(result.trace.constraints[0], 0.5 - result.trace.x[0]);
}

TEST(Evaluator, AnInfeasibleResultIsMarkedAndHasNoError) {
  const Spy spy({.box = Box(1, -1, 1), .optimum = 0, .constraints = 1}, sphere, [](ConstRow x) { return 2 - x[0]; });
  const RunResult result = run_on("random", spy, 2000);
  EXPECT_NEAR(result.outcome.violation, 1.005, 0.005);
  EXPECT_TRUE(std::isnan(result.outcome.error));
  EXPECT_TRUE(std::isnan(result.trace.best.back()));
  EXPECT_EQ(result.trace.hit_evaluations.front(), 0);
}

TEST(Run, AThrowingProblemFailsWithItsReason) {
  const Spy spy({.box = Box(2, -1, 1)}, [](ConstRow) -> double { throw std::runtime_error("mesh collapsed"); });
  EXPECT_EQ(run_on("de", spy, 100).failure, "mesh collapsed");
}

}  // namespace
}  // namespace rookery::testing
