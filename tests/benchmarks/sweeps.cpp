#include <fmt/format.h>

#include <thread>

#include "runner/execute/launch.hpp"
#include "runner/external/plugin_loader.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"
#include "tests/benchmarks/duel.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/pagmo_peer.hpp"

namespace rookery::bench {
namespace {

/// All that `rookery run` does: the plan, the runs, the journal and the archive.
Work our_sweep(const std::string& algorithms, const std::string& problems, unsigned runs, unsigned budget,
               size_t threads, size_t dimension = 30) {
  const Block block{"",
                    parse_choices(algorithms),
                    parse_choices(problems),
                    {dimension},
                    parse_run_count(std::to_string(runs)),
                    Budget{real(budget), false}};
  return [=] {
    const TemporaryFolder folder;
    const Plan plan = make_plan({{block}}, testing::catalog());
    return real(budget * launch(plan, {.output = folder / "sweep.h5", .threads = threads, .quiet = true}).performed);
  };
}

void against_pagmo(const std::string& group, const std::string& theirs, const std::string& ours, unsigned dimension) {
  constexpr unsigned budget = 30'000;
  for (unsigned number = 1; number <= 28; ++number) {
    const std::string id = fmt::format("cec2013/f{}", number);
    duel(fmt::format("sweep-{}-d{}", group, dimension), id, [=]() -> Sides {
      return {our_sweep(ours, id, 10, budget, 1, dimension),
              [=] { return real(pagmo_peer::run(theirs, number, dimension, 50, budget, 1)); }};
    });
  }
}

/// Whole runs of the same DE, which updates by generations in pagmo.
void against_pagmo_with_penalty(const std::string& group, const std::string& algorithm) {
  constexpr unsigned budget = 50'000;
  for (unsigned number = 1; number <= 24; ++number) {
    const std::string id = fmt::format("cec2006/g{:02}", number);
    duel(group, id, [=]() -> Sides {
      return {[=, problem = testing::problem_named(id, 0)] {
                return real(testing::run_on(algorithm, *problem, budget).outcome.evaluations);
              },
              [=] { return real(pagmo_peer::run_with_penalty(number, 50, budget, 1)); }};
    });
  }
}

/// 200 runs of the example plug-in, of about 10 ms each. What the host has added itself stays in its process.
Work jaya_sweep(bool in_workers) {
  return [in_workers] {
    const TemporaryFolder folder;
    Catalog catalog;
    in_workers ? catalog.load_plugin(ROOKERY_JAYA) : open_plugin(ROOKERY_JAYA).add_content(catalog);
    const Block block{"", {{"jaya"}}, {{"cec2013/f12"}}, {30}, parse_run_count("200"), Budget{30'000, false}};
    return real(launch(make_plan({{block}}, catalog), {.output = folder / "sweep.h5", .quiet = true}).performed);
  };
}

Work on_the_sphere(const std::string& algorithm, const std::string& options = "") {
  return [algorithm, problem = testing::problem_named("classic/f1" + options, 30)] {
    return real(testing::run_on(algorithm, *problem, 50'000).outcome.evaluations);
  };
}

/// The same runs on each of some threads. With two, it shows what this machine's cores can give at best.
Work side_by_side(size_t threads) {
  return [threads, problem = testing::problem_named("cec2013/f12", 30)] {
    constexpr uint64_t budget = 1'000'000;
    std::vector<std::jthread> workers;
    workers.reserve(threads);
    for (size_t i = 0; i < threads; ++i) workers.emplace_back([&] { testing::run_on("cs", *problem, budget); });
    return real(threads * budget);
  };
}

}  // namespace

void register_sweeps() {
  against_pagmo("de", "de", "de:F=0.5:CR=0.9:update=generational", 30);
  for (const unsigned dimension : {10U, 30U}) {
    against_pagmo("de-in-place", "de", "de:F=0.5:CR=0.9", dimension);
    against_pagmo("pso", "pso", "pso", dimension);
  }
  against_pagmo_with_penalty("constrained-de", "de:F=0.5:CR=0.9:update=generational");
  against_pagmo_with_penalty("constrained-de-in-place", "de:F=0.5:CR=0.9");
  against_pagmo("gwo", "gwo", "gwo:population=50", 30);
  for (const std::string algorithm : {"nicsa", "ifcsa", "iico", "gfcs", "inccla"}) {
    duel(
        algorithm == "inccla" ? "inccla" : "papers", algorithm,
        [=]() -> Sides { return {on_the_sphere("de"), on_the_sphere(algorithm)}; }, 1);
  }
  // At the origin a run's values fall through the subnormal numbers. About a shifted optimum they cannot.
  for (const std::string algorithm : {"ifcsa", "woa", "eo"}) {
    duel(
        "subnormals", algorithm,
        [=]() -> Sides { return {on_the_sphere(algorithm, ":shift=1"), on_the_sphere(algorithm)}; }, 1);
  }
  for (const std::string round : {"round 1", "round 2", "round 3"}) {
    duel("threads", round, []() -> Sides {
      const auto sweep = [](size_t threads) { return our_sweep("csa,nicsa,gfcs,de", "cec2013", 1, 100'000, threads); };
      return {sweep(2), sweep(1)};
    });
    duel("ceiling", round, []() -> Sides { return {side_by_side(2), side_by_side(1)}; }, 2);
    duel("idle-cores", round, []() -> Sides {
      const auto sweep = [](size_t threads) {
        return our_sweep("cs:population=100", "cec2013/f27", 1, 300'000, threads);
      };
      return {sweep(2), sweep(1)};
    });
    duel("workers", round, []() -> Sides { return {jaya_sweep(false), jaya_sweep(true)}; }, 8);
  }
}

}  // namespace rookery::bench
