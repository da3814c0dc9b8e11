#include "runner/commands/figure.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <random>

#include <set>
#include "api/sweep.hpp"
#include "runner/commands/report.hpp"
#include "runner/report/axes.hpp"
#include "runner/report/drawing.hpp"
#include "runner/report/figure_json.hpp"
#include "runner/support/file.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

class Figures : public ::testing::Test {
 protected:
  Figures() {
    run_sweep(SweepRequest{.algorithms = {"de", "random"},
                           .problems = {"classic/f1", "classic/f1:shift=1", "classic/f9"},
                           .dimensions = {2, 3},
                           .seeds = {1, 2, 3, 4, 5},
                           .budget = 500,
                           .output = archive_});
  }
  ~Figures() override { figure_drawer() = nullptr; }

  commands::FigureOptions options_for(const std::string& kind, const std::string& problem,
                                      std::optional<uint64_t> dimension) const {
    commands::FigureOptions options;
    options.analysis.archive = archive_;
    options.kind = {kind};
    options.problem = problem;
    options.dimension = dimension;
    options.is_one_panel = true;
    return options;
  }

  nlohmann::json described(const std::string& kind, const std::string& problem,
                           std::optional<uint64_t> dimension = {}) const {
    const Figure figure = commands::figure(options_for(kind, problem, dimension), {}).at(0);
    nlohmann::json panel = nlohmann::json::parse(figure_json(figure))["panels"][0];
    panel["caption"] = figure.caption;
    return panel;
  }

  TemporaryFolder folder_;
  std::string archive_ = folder_ / "a.h5";
};

TEST_F(Figures, CurvesAndBoxesHoldTheQuartilesOfTheRuns) {
  const auto curves = described("convergence", "classic/f9", 3)["series"];
  const auto boxes = described("box", "classic/f9", 3)["boxes"];
  ASSERT_EQ(curves.size(), 2);
  for (size_t i = 0; i < 2; ++i) {
    std::vector<double> ends;
    for (const RunSummary& run : read_runs(archive_)) {
      if (run.algorithm == curves[i]["label"].get<std::string>() && run.problem == "classic/f9" && run.dimension == 3)
        ends.push_back(run.best_value);
    }
    ASSERT_EQ(ends.size(), 5);
    std::ranges::sort(ends);
    EXPECT_EQ(curves[i]["x"].back(), 500);
    for (const auto& [key, place] : {std::pair("lower", 1), {"y", 2}, {"upper", 3}}) {
      EXPECT_EQ(curves[i][key].back(), ends[place]);
      EXPECT_EQ(boxes[i]["marks"][place], ends[place]);
    }
    EXPECT_EQ(curves[i]["style"], boxes[i]["style"]);
  }
}

TEST_F(Figures, TheProblemAndTheDimensionNarrowEachKind) {
  EXPECT_EQ(described("box", "Classic/F1", 2)["title"], "classic F1, D = 2");
  EXPECT_EQ(described("scalability", "classic/f9")["series"][0]["x"], nlohmann::json({2, 3}));
  EXPECT_EQ(described("ranks", "")["heat_map"]["rows"].size(), 6);
  EXPECT_EQ(described("ranks", "classic", 2)["heat_map"]["rows"].size(), 3);
  EXPECT_TRUE(described("running_time", "", 2)["caption"].get<std::string>().find("3 problems") != std::string::npos);
  EXPECT_TRUE(
      described("critical_difference", "classic/f9")["caption"].get<std::string>().starts_with("Mean ranks on 2 "));
}

TEST_F(Figures, AnUnclearRequestIsRefused) {
  const auto expect_refusal = [&](const char* kind, const char* problem, std::optional<uint64_t> size,
                                  const char* part) {
    const std::string message = refusal([&] { described(kind, problem, size); });
    EXPECT_NE(message.find(part), std::string::npos) << message;
  };
  expect_refusal("boxes", "", {}, "critical-difference");
  expect_refusal("box", "classic", 2, "F1; F1:shift=1; F9");
  expect_refusal("box", "classic/f9", {}, "F9, D = 2; F9, D = 3");
  expect_refusal("running_time", "", {}, "D = 2; D = 3");
  expect_refusal("box", "classic/f9", 4, "no dimension 4");
  expect_refusal("box", "classic/f2", 2, "classic/f9");
  expect_refusal("scalability", "classic/f9", 2, "two dimensions");
}

TEST_F(Figures, ADrawerTakesThePlaceOfGnuplot) {
  figure_drawer() = [](const std::string& json, const std::string& format) {
    return format + " of " + nlohmann::json::parse(json)["name"].get<std::string>();
  };
  commands::report({{archive_}, folder_ / "r.html", folder_ / "figures"}, {});
  EXPECT_NE(read_file(folder_ / "r.html").find("svg of box-classic, D = 2 to 3"), std::string::npos);
  EXPECT_EQ(read_file(folder_ / "figures/critical-difference.pdf"), "pdf of critical-difference");
}

TEST_F(Figures, AMeanCurveEndsAtTheMeanWithItsStandardError) {
  commands::FigureOptions options = options_for("convergence", "classic/f9", 3);
  options.kind = {"convergence", "", {.is_mean = true}};
  const Series curve = commands::figure(options, {}).at(0).panels.at(0).series.at(1);
  double sum = 0;
  double squares = 0;
  for (const RunSummary& run : read_runs(archive_)) {
    if (run.algorithm != "random" || run.problem != "classic/f9" || run.dimension != 3) continue;
    sum += run.best_value;
    squares += run.best_value * run.best_value;
  }
  EXPECT_NEAR(curve.y.back(), sum / 5, 1e-12);
  EXPECT_NEAR(curve.upper.back() - curve.y.back(), std::sqrt((squares - sum * sum / 5) / 4 / 5), 1e-9);
}

Archive archive_of(const std::vector<std::string>& labels) {
  Archive archive;
  for (const std::string& label : labels) {
    Cell cell;
    cell.algorithm = cell.definition = label;
    cell.fingerprint = label.starts_with("my") ? "1" : "";
    StoredRun run;
    run.launch = archive.cells.size();
    archive.add(cell, run);
  }
  return archive;
}

TEST(Styles, DifferInGreyAndStayAsAnArchiveGrows) {
  std::mt19937_64 random(2);
  const auto look = [](const Style& style) {
    return std::tuple(style.colour, style.dash, style.marker, style.is_filled);
  };
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<std::string> labels = {"my" + std::to_string(random())};
    const auto mine = look(styles_in(archive_of(labels)).at(labels[0]));
    while (labels.size() < 16) labels.push_back(std::to_string(random()));
    std::ranges::shuffle(labels, random);
    const auto all = styles_in(archive_of(labels));
    std::set<std::tuple<Style::Dash, Style::Marker, bool>> greys;
    for (const auto& [label, style] : all) greys.emplace(style.dash, style.marker, style.is_filled);
    ASSERT_EQ(greys.size(), 16);
    ASSERT_EQ(look(all.rbegin()->second), mine);
    labels.resize(8);
    for (const auto& [label, style] : styles_in(archive_of(labels))) ASSERT_EQ(look(style), look(all.at(label)));
  }
}

TEST(ValueAxis, IsMostlyFilledByItsValues) {
  std::mt19937_64 random(3);
  std::uniform_real_distribution<double> power(-200, 200);
  for (int trial = 0; trial < 2000; ++trial) {
    const double low = std::pow(10, power(random));
    const double high = low * (1.01 + std::pow(10, power(random) / 40));
    const Axis axis = value_axis("", {low, high}, true);
    ASSERT_GT(axis.position_of(high) - axis.position_of(low), 0.69) << low << " " << high;
  }
}

TEST(ValueAxis, HoldsAnyValuesBetweenDistinctTicks) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> unit;
  for (int trial = 0; trial < 5000; ++trial) {
    const double size = std::pow(10, 620 * unit(random) - 322) * (trial % 3 == 0 ? -1 : 1);
    const double other =
        trial % 2 == 0 ? size * (1 + std::pow(10, -17 * unit(random))) : std::pow(10, 620 * unit(random) - 322);
    const std::vector<double> values = {size, other, trial % 5 == 0 ? 0 : size};
    const Axis axis = value_axis("", values, false);
    ASSERT_GT(axis.to, axis.from) << size << " " << other;
    for (const double value : values)
      ASSERT_TRUE(value <= axis.to && (value >= axis.from || (value == 0 && axis.zero_gap > 0)))
          << size << " " << other;
    ASSERT_TRUE(axis.ticks.size() >= 2 && axis.ticks.size() <= 9) << size << " " << other;
    ASSERT_EQ(std::ranges::adjacent_find(axis.ticks, {}, &Tick::label), axis.ticks.end()) << size << " " << other;
  }
}

}  // namespace
}  // namespace rookery::testing
