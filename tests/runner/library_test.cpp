#include <gtest/gtest.h>

#include <csignal>
#include <cstdlib>

#include "api/sweep.hpp"
#include "core/text.hpp"
#include "runner/support/file.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

SweepRequest small_request(const TemporaryFolder& folder) {
  return {.algorithms = {"de"},
          .problems = {"classic/f1"},
          .dimensions = {2},
          .seeds = {1, 2, 3},
          .budget = 200,
          .output = folder / "a.h5"};
}

TEST(Library, PrintsNothingAndTakesNoSignal) {
  const TemporaryFolder folder;
  const auto handler_of = [](int signal) {
    struct sigaction action{};
    ::sigaction(signal, nullptr, &action);
    return action.sa_handler;
  };
  const auto before = std::pair(handler_of(SIGINT), handler_of(SIGTERM));
  SweepRequest request = small_request(folder);
  request.algorithms = {"broken"};
  request.extend = [&](Registry& registry) {
    registry.add_algorithm({.name = "broken", .run = [&](Search& /*search*/) {
                              EXPECT_EQ(std::pair(handler_of(SIGINT), handler_of(SIGTERM)), before);
                              throw std::runtime_error("no");
                            }});
  };
  ::testing::internal::CaptureStderr();
  EXPECT_EQ(run_sweep(request), 3);
  EXPECT_EQ(::testing::internal::GetCapturedStderr(), "");
}

TEST(Library, AStopSavesTheFinishedRunsAndWaitsForOneThatIsStuck) {
  const TemporaryFolder folder;
  std::stop_source stop;
  std::atomic<bool> is_released = false;
  int runs = 0;
  SweepRequest request = small_request(folder);
  request.algorithms = {"slow"};
  request.threads = 1;
  request.extend = [&](Registry& registry) {
    registry.add_algorithm({.name = "slow", .run = [&](Search& search) {
                              search.evaluate(search.box.lower());
                              if (++runs == 3 && stop.request_stop()) is_released.wait(false);
                            }});
  };
  const auto follow = [&](const SweepProgress& progress) {
    if (progress.stage != SweepProgress::Stage::stuck) return;
    is_released = true;
    is_released.notify_all();
  };
  EXPECT_THROW(run_sweep(request, {.stop = stop.get_token(), .on_progress = follow}), Interrupted);
  EXPECT_EQ(read_runs(request.output).size(), 2);
}

TEST(Library, AlgorithmsAndParametersOutliveTheTextThatMadeThem) {
  const TemporaryFolder folder;
  SweepRequest request = small_request(folder);
  request.algorithms = {"made:a_name_too_long_for_a_small_string=7:tag=a%3Ab"};
  request.extend = [](Registry& registry) {
    std::string name = "a_name_too_long_for_a_small_string";
    const auto count = integer_parameter(name, 1, {1, 9}, name + " means this");
    const auto tag = text_parameter("tag", name, "");
    name.assign(name.size(), 'x');
    registry.add_algorithm({.name = "made", .parameters = {count, tag}, .run = [=](Search& search) {
                              EXPECT_EQ(search.settings[tag], "a:b");
                              for (size_t i = 0; i < search.settings[count]; ++i) search.evaluate(search.box.lower());
                            }});
  };
  run_sweep(request);
  const RunSummary run = read_runs(request.output).at(0);
  EXPECT_EQ(run.evaluations, 7);
  EXPECT_EQ(run.ending, "returned");
}

TEST(Library, AnyTextSurvivesAsASetting) {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    std::string text;
    for (size_t n = random.index(8); n > 0; --n) text += std::string_view("%:=, 2035ACD")[random.index(12)];
    const std::string escaped = escape_setting(text);
    EXPECT_EQ(escaped.find_first_of(":=,"), std::string::npos);
    EXPECT_EQ(unescape_setting(trim(escaped)), text);
  }
}

TEST(Library, RecordsTheKindsAskedForAndAnAlgorithmsOwnSeries) {
  const TemporaryFolder folder;
  const auto run = [](Search& search) {
    while (search.has_budget()) search.record("cost", search.evaluate(search.box.at(search.random.uniforms())));
  };
  const SweepRequest request{
      .algorithms = {"mine"},
      .problems = {"classic/f1"},
      .dimensions = {2},
      .seeds = {1},
      .budget = 100,
      .output = folder / "a.h5",
      .extend = [&](Registry& registry) { registry.add_algorithm({.name = "mine", .run = run}); },
      .record = {"history"}};
  ASSERT_EQ(run_sweep(request), 0);
  const std::vector<NamedSeries> series = read_curves(request.output).at(0).trace.series;
  ASSERT_EQ(series.size(), 6);
  EXPECT_EQ(series[0].name, "cost");
  EXPECT_EQ(series[1].name, "history_value");
  EXPECT_EQ(series[0].evaluations, series[1].evaluations);
  EXPECT_EQ(series[0].values, series[1].values);
}

TEST(Library, CurvesAndStatisticsAgreeWithTheRuns) {
  const TemporaryFolder folder;
  const SweepRequest request = small_request(folder);
  run_sweep(request);
  double total = 0;
  for (const RunCurve& curve : read_curves(request.output)) {
    EXPECT_EQ(curve.trace.best.back(), curve.best_value);
    EXPECT_DOUBLE_EQ(square(curve.trace.x[0]) + square(curve.trace.x[1]), curve.best_value);
    total += curve.error;
  }
  const Statistics cells = read_statistics(request.output);
  EXPECT_DOUBLE_EQ(cells.number(0, "mean"), total / 3);
  EXPECT_EQ(cells.text(0, "algorithm"), "de");
  EXPECT_THROW(cells.number(0, "meen"), InputError);
}

TEST(Library, FollowsRookerySimd) {
  const TemporaryFolder folder;
  ::setenv("ROOKERY_SIMD", "portable", 1);
  run_sweep(small_request(folder));
  EXPECT_EQ(simd::current_target(), "portable");
  ::unsetenv("ROOKERY_SIMD");
  simd::follow_environment();
}

TEST(Library, APointOutsideTheBoxIsCountedAndIsNeverTheResult) {
  const Spy problem({.box = Box(1, 1, 2)}, sphere);
  const Algorithm stray{.name = "stray", .run = [](Search& search) {
                          Matrix points(3, 1);
                          points[1] = 2;
                          points[2] = not_a_number;
                          std::vector<double> costs(3);
                          search.evaluate.anywhere(points, costs);
                          EXPECT_EQ(costs, std::vector({0.0, 4.0, infinity}));
                        }};
  const Outcome outcome = perform({stray, {}, problem, "", 1, 9}).outcome;
  EXPECT_EQ(outcome.best_value, 4);
  EXPECT_EQ(outcome.outside_evaluations, 2);
}

}  // namespace
}  // namespace rookery::testing
