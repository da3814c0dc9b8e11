#include "runner/studies/complexity.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <set>

#include "core/objective.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr size_t timed_batch = 100;

/// The least of three, since other work can only add to it.
double seconds_for(const auto& work) {
  double least = infinity;
  for (int trial = 0; trial < 3; ++trial) {
    const auto start = std::chrono::steady_clock::now();
    work();
    least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return least;
}

/// The seven operations that the competition prescribes, a million times.
void reference_loop() {
  volatile double kept = 0.55;
  for (int i = 0; i < 1'000'000; ++i) {
    const double half = (kept + kept) / 2;
    const double same = std::exp(std::log(std::sqrt(half * half)));
    kept = same / (same + 2);
  }
}

double seconds_of_evaluations(const PlannedCell& cell) {
  const Box& box = cell.instance->info().box;
  Matrix points(timed_batch, cell.dimension);
  Random random(1);
  for (size_t i = 0; i < timed_batch; ++i) {
    for (size_t j = 0; j < cell.dimension; ++j)
      points[i][j] = std::lerp(box.lower()[j], box.upper()[j], random.uniform());
  }
  Objective objective(*cell.instance);
  std::array<double, timed_batch> values{};
  const uint64_t batches = (cell.budget + timed_batch - 1) / timed_batch;
  const double seconds = seconds_for([&] {
    for (uint64_t batch = 0; batch < batches; ++batch) objective.evaluate(points, values.data());
  });
  return seconds * real(cell.budget) / real(batches * timed_batch);
}

}  // namespace

ComplexityRule complexity_rule(const std::string& name) {
  if (lower_case(name) == "cec2017")
    return {{.problems = {{"cec2017/f18"}},
             .dimensions = {10, 30, 50},
             .seeds = parse_run_count("5"),
             .budget = Budget{200'000, false}},
            true};
  if (lower_case(name) != "cec2024") refuse_unknown("rule", name, {"cec2017", "cec2024"});
  return {{.problems = {{"cec2017"}}, .dimensions = {30}, .seeds = {1}, .budget = Budget{10'000, false}}, false};
}

Table complexity_table(const ComplexityRule& rule, const Plan& plan, const Archive& archive,
                       const std::vector<std::string>& labels) {
  std::map<uint64_t, std::map<std::string, double>> bare;  // By dimension and problem.
  std::map<std::pair<std::string, uint64_t>, std::vector<double>> whole;
  std::set<std::string> problems;
  for (const PlannedCell& cell : plan.cells) {
    problems.insert(cell.problem);
    if (!bare[cell.dimension].contains(cell.problem)) bare[cell.dimension][cell.problem] = seconds_of_evaluations(cell);
    for (const auto& [seed, run] : archive.cells.at(cell).runs)
      whole[{cell.algorithm, cell.dimension}].push_back(run.failed() ? not_a_number : run.seconds);
  }
  const double t0 = rule.has_t0 ? seconds_for(reference_loop) : not_a_number;
  Table table{.title = "The complexity of the algorithms. Times are in seconds.",
              .columns = {"algorithm", "dimension", "t0", "t1", "t2", "complexity"},
              .notes = cautions_on(archive.all_cells()),
              .headers = {"Algorithm", "D", "T0", "T1", "T2", rule.has_t0 ? "(T2 − T1)/T0" : "(T2 − T1)/T1"},
              .label = "tab:complexity"};
  for (const std::string& label : labels) {
    table.block_starts.push_back(table.rows.size());
    for (const auto& [dimension, times] : bare) {
      double t1 = 0;
      for (const auto& [problem, seconds] : times) t1 += seconds / real(times.size());
      const double t2 = mean_of(whole.at({label, dimension}));
      std::vector<Entry>& row = table.rows.emplace_back(std::vector<Entry>{label, dimension});
      for (const double number : {t0, t1, t2, (t2 - t1) / (rule.has_t0 ? t0 : t1)})
        row.emplace_back(number, 3).notation = Entry::Notation::with_zeros;
    }
  }
  if (!rule.has_t0) {
    const auto drop_t0 = [](auto& row) { row.erase(row.begin() + 2); };
    drop_t0(table.columns);
    drop_t0(table.headers);
    std::ranges::for_each(table.rows, drop_t0);
  }
  const PlannedCell& any = plan.cells.front();
  table.notes.push_back(
      fmt::format("{}T1 is the time of {} evaluations in batches of {}, and T2 that of a run with as many, as the mean "
                  "of {} on {}.",
                  rule.has_t0 ? "T0 is the time of the competition's loop in C++. " : "", any.budget, timed_batch,
                  counted(any.seeds->size(), "run"),
                  problems.size() == 1 ? *problems.begin() : "each of " + counted(problems.size(), "function")));
  return table;
}

}  // namespace rookery
