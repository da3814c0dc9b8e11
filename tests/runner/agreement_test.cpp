#include "runner/studies/agreement.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

namespace rookery {
namespace {

std::string verdict(const char* mean, const char* deviation, const std::vector<double>& values, double optimum = 0) {
  PublishedCell cell;
  cell.runs = 30;
  cell.mean = Printed::parse(mean);
  cell.deviation = Printed::parse(deviation);
  return describe(judge(cell, values, optimum, 0));
}

TEST(Agreement, AllowsForPrintedDigits) {
  EXPECT_EQ(verdict("1.56E-01", "0", {0.15666, 0.15666}), "reproduced");
  EXPECT_EQ(verdict("-1.0316", "0", {-1.031628, -1.031628}, -1.031628), "reproduced");
  EXPECT_EQ(verdict("-1.0316", "0", {-1.03, -1.03}, -1.031628), "differs");
}

TEST(Agreement, AllowsForSamplingError) {
  EXPECT_EQ(verdict("100.0", "50", {119, 120, 121}), "reproduced");
  EXPECT_EQ(verdict("100.0", "5", {119, 120, 121}), "near");
  EXPECT_EQ(verdict("100.0", "5", {219, 220, 221}), "differs");
}

TEST(Agreement, ComparesTinyMeansByExponent) {
  EXPECT_EQ(verdict("6.0E-91", "2E-90", {1e-99, 1e-89}), "near");
  EXPECT_EQ(verdict("6.0E-91", "2E-90", {1e-80, 1e-75}), "inconclusive");
  EXPECT_EQ(verdict("6.0E-91", "2E-90", {0, 0}), "inconclusive");
  EXPECT_EQ(verdict("6.0E-91", "2E-90", {1e-30, 1e-20}), "differs");
}

TEST(Agreement, OurSpreadMakesNoAgreementAndHidesNoDifference) {
  EXPECT_EQ(verdict("1.0E-03", "1E-03", {1e-3, 1e-3, 1e6}), "inconclusive");
  EXPECT_EQ(verdict("1.56E-44", "8E-44", {200, 900, 1000, 3000, 76000}), "differs");
  // SciPy's fisher_exact([[3, 2], [0, 30]]) is 0.0015, and with 2 of the published runs that high it is 0.014.
  EXPECT_EQ(verdict("1.0", "1", {0, 0, 40, 50, 1e6}), "differs");
  EXPECT_EQ(verdict("1.0", "1", {0, 0, 15, 50, 1e6}), "inconclusive");
}

TEST(Agreement, CoarseDigitsAreNoAgreementByThemselves) {
  EXPECT_EQ(verdict("1.20E+03", "1E-06", {1201, 1202, 1203}, 1200), "inconclusive");
  EXPECT_EQ(verdict("1.20E+03", "0.5", {1201, 1202, 1203}, 1200), "reproduced");
}

TEST(Agreement, NeverHoldsAcrossThreeOrdersOfMagnitude) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> unit;
  for (int trial = 0; trial < 20000; ++trial) {
    const int exponent = static_cast<int>(random() % 200) - 190;
    const std::string printed = "3.21E" + std::to_string(exponent);
    std::vector<double> values(1 + random() % 30);
    double mean = 0;
    for (double& value : values) {
      value = std::pow(10, exponent + (trial % 40) * (unit(random) - 0.7));
      mean += value / real(values.size());
    }
    std::ranges::sort(values);
    const std::string found = verdict(printed.c_str(), trial % 2 == 0 ? "" : "1E+20", values);
    const double orders = std::abs(std::log10(mean / std::stod(printed)));
    ASSERT_TRUE(orders < 3 || found == "differs" || found == "inconclusive") << printed << " " << mean;
  }
}

}  // namespace
}  // namespace rookery
