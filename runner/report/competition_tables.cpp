#include "runner/report/competition_tables.hpp"

#include <algorithm>
#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/analysis/constrained_sample.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/archive/selection.hpp"
#include "runner/report/problem_rows.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

void add_score_column(Table& table, const char* column, const std::vector<double>& scores,
                      const std::vector<size_t>& order, bool strict_ties, bool is_lower_better = false) {
  if (scores.empty()) return;
  table.columns.emplace_back(column);
  const double best = is_lower_better ? std::ranges::min(scores) : std::ranges::max(scores);
  for (size_t i = 0; i < order.size(); ++i) {
    table.rows[i].emplace_back(scores[order[i]], 7).is_best =
        std::abs(best - scores[order[i]]) <= (strict_ties ? 0 : round_off_at(best));
  }
}

void add_speed_scores(Table& table, const SpeedScores& scores, const std::vector<size_t>& order, bool strict_ties) {
  add_scores(table, "u_score", scores, order, strict_ties);
  if (scores.by_algorithm.empty()) return;
  std::vector<double> both(scores.accuracy.size());
  std::ranges::transform(scores.accuracy, scores.speed, both.begin(), std::plus());
  add_score_column(table, "u_as_listed", scores.u_as_listed, order, true);
  add_score_column(table, "rank_points", scores.rank_points, order, true);
  add_score_column(table, "cec2026_score", both, order, true);
  add_score_column(table, "accuracy", scores.accuracy, order, true);
  add_score_column(table, "speed", scores.speed, order, true);
  table.notes.emplace_back(
      "The U score of 2024 and 2025 shares ties. The organisers' scripts give them to the algorithm that is listed "
      "first, as U as listed and its rank points do. The score of 2026 is the sum of accuracy and speed.");
}

/// The means over the problems of the constrained competitions, which leave out one that has no success.
void add_mean_rates(Table& table, const Presentation& shown) {
  std::vector<double> feasible(shown.names.size());
  std::vector<double> successful(feasible.size());
  double count = 0;
  for (const ProblemResults& problem : shown.results.problems) {
    const auto has_runs = [](const auto& sample) {
      return is_constrained(*sample->cell) && sample->evaluations == sample->cell->budget;
    };
    if (!is_of_constrained_competition(problem.name) || std::isnan(success_error_on(problem.name, 0)) ||
        !problem.is_complete() || !std::ranges::all_of(problem.compared, has_runs))
      continue;
    ++count;
    for (size_t a = 0; a < feasible.size(); ++a) {
      const ConstrainedSample runs(*problem.compared[a]->cell, problem.compared[a]->cell->budget);
      feasible[a] += runs.feasible_rate;
      successful[a] += std::isnan(runs.success_rate) ? 0 : runs.success_rate;
    }
  }
  if (count == 0) return;
  for (const auto& [column, rates] : {std::pair{"feasible_rate", &feasible}, {"success_rate", &successful}}) {
    for (double& rate : *rates) rate /= count;
    add_score_column(table, column, *rates, shown.order, false);
    for (std::vector<Entry>& row : table.rows) row.back().digits = 3;
  }
}

/// Errors on CEC2006, and function values elsewhere.
std::vector<Entry> result_entries(const StoredCell& cell, const ConstrainedSample& runs, int digits) {
  const bool are_errors = cell.problem.starts_with("cec2006/");
  std::vector<Entry> entries;
  for (const double value :
       {runs.ranked.front().best_value, runs.median().best_value, runs.ranked.back().best_value, runs.mean_value})
    entries.push_back(are_errors ? result_entry(cell.error_of(value), true, digits)
                                 : result_entry(value, false, digits + 3));
  entries.push_back(result_entry(runs.deviation, true, 3));
  return entries;
}

Table tidy_constrained_table(const Presentation& shown, int digits) {
  Table table{"Constrained results",
              split("problem algorithm dimension evaluations runs measure best median worst mean std median_violation "
                    "mean_violation broken_large broken_medium broken_small feasible_rate success_rate "
                    "success_performance success_best success_median success_worst success_mean success_std",
                    ' ')};
  for (const ProblemResults& problem : shown.results.problems) {
    for (const size_t a : shown.order) {
      const auto& sample = problem.samples[a];
      if (!sample || !is_constrained(*sample->cell)) continue;
      const ConstrainedSample runs(*sample->cell, sample->evaluations);
      if (runs.ranked.empty()) continue;
      std::vector<Entry> row = {
          problem.name,        shown.names[a],           problem.dimension,
          sample->evaluations, uint64_t{sample->runs()}, problem.name.starts_with("cec2006/") ? "error" : "value"};
      std::ranges::move(result_entries(*sample->cell, runs, digits), std::back_inserter(row));
      row.emplace_back(runs.median().is_feasible() ? 0 : runs.median().violation, 3);
      row.emplace_back(runs.mean_violation, 3);
      for (size_t bin = 0; bin < 3; ++bin) row.push_back(runs.broken ? Entry((*runs.broken)[bin]) : Entry());
      const std::vector<double>& times = runs.success_times;
      for (const double number : {runs.feasible_rate, runs.success_rate})
        row.push_back(std::isnan(number) ? Entry() : Entry(number, 3));
      for (const double count : {runs.success_performance, quantile_of(times, 0), quantile_of(times, 0.5),
                                 quantile_of(times, 1), mean_of(times), deviation_of(times)})
        row.push_back(std::isnan(count) ? Entry()
                                        : Entry(count, std::max(1, static_cast<int>(std::log10(count + 1)) + 1)));
      table.rows.push_back(std::move(row));
    }
  }
  return table;
}

/// Some columns of the tidy table, in a block for each problem.
Table constrained_part(const Presentation& shown, const Table& tidy, const std::string& title,
                       const std::vector<std::pair<const char*, const char*>>& columns) {
  Table table{
      .title = title, .columns = {"problem", "algorithm"}, .headers = {"Problem", "Algorithm"}, .key_columns = 2};
  for (const auto& [column, header] : columns) {
    table.columns.emplace_back(column);
    table.headers.emplace_back(header);
  }
  for (size_t i = 0; i < tidy.rows.size(); ++i) {
    const std::string problem = tidy.rows[i][0].rounded();
    const bool is_first = i == 0 || problem != tidy.rows[i - 1][0].rounded();
    if (is_first) table.block_starts.push_back(i);
    std::vector<Entry>& row = table.rows.emplace_back();
    for (const std::string& column : table.columns)
      row.push_back(tidy.rows[i][std::ranges::find(tidy.columns, column) - tidy.columns.begin()]);
    row[0] = is_first ? shown.name_of(*std::ranges::find(shown.results.problems, problem, &ProblemResults::name)) : "";
  }
  return table;
}

}  // namespace

void add_scores(Table& table, const char* column, const Scores& scores, const std::vector<size_t>& order,
                bool strict_ties, bool is_lower_better) {
  const std::string name = "The " + Table{.columns = {column}}.header(0);
  if (scores.left_out > 0) {
    table.notes.push_back(fmt::format("{} leaves out {} of the suite that its rules do not cover.", name,
                                      counted(scores.left_out, "problem")));
  }
  if (scores.by_algorithm.empty()) return;
  if (!scores.remark.empty()) table.notes.push_back(fmt::format("{} {}.", name, scores.remark));
  if (!scores.departures.empty())
    table.notes.push_back(fmt::format("{} does not follow the competition's protocol: {}.", name, scores.departures));
  add_score_column(table, column, scores.by_algorithm, order, strict_ties, is_lower_better);
}

Table scores_table(const Presentation& shown, bool may_approximate) {
  const Results& results = shown.results;
  const bool is_strict = results.measure.strict_ties;
  Table table{"The competitions' scores", {"algorithm"}, {}, cautions_on(results.cells())};
  for (const size_t a : shown.order) table.rows.push_back({shown.names[a]});
  if (const auto& test = shown.comparison.friedman) {
    table.columns.emplace_back("mean_rank");
    for (size_t i = 0; i < shown.order.size(); ++i) {
      table.rows[i].emplace_back(rank_entry(test->mean_ranks[shown.order[i]])).is_best =
          shown.comparison.place_of(shown.order[i]) == 1;
    }
  }
  // Runs with all their marks were made for the later competitions, which share the suite of 2017.
  SpeedScores speed = cec2024_scores(results, shown.order, false);
  if (speed.by_algorithm.empty()) add_scores(table, "cec2017_score", cec2017_scores(results), shown.order, is_strict);
  if (may_approximate && speed.left_out > 0) speed = cec2024_scores(results, shown.order, true);
  add_scores(table, "cec2019_score", cec2019_scores(results), shown.order, is_strict);
  add_scores(table, "cec2021_score", cec2021_scores(results), shown.order, is_strict);
  add_scores(table, "cec2022_score", cec2022_scores(results), shown.order, is_strict);
  if (may_approximate || speed.counted > 0) add_speed_scores(table, speed, shown.order, is_strict);
  add_scores(table, "realworld_score", realworld_scores(results), shown.order, is_strict, true);
  add_mean_rates(table, shown);
  return table;
}

Table digits_table(const Presentation& shown) {
  Table table{
      .title = "The runs of CEC2019 by their correct digits.", .columns = {"algorithm", "problem"}, .key_columns = 2};
  for (int digits = 0; digits <= 10; ++digits) table.columns.push_back(std::to_string(digits));
  table.columns.emplace_back("score");
  for (const size_t a : shown.order) {
    for (const ProblemResults& problem : shown.results.problems) {
      const auto& sample = problem.samples[a];
      if (suite_of(problem.name) != "cec2019" || !sample || sample->cell->is_summary()) continue;
      std::array<uint64_t, 11> counts = {};
      for (const auto& [seed, run] : sample->cell->runs) ++counts.at(correct_digits(run));
      std::vector<Entry>& row = table.rows.emplace_back(std::vector<Entry>{shown.names[a], problem.name});
      row.insert(row.end(), counts.begin(), counts.end());
      row.emplace_back(digit_score(*sample->cell));
    }
  }
  table.notes.emplace_back("The score is the mean of the digits in the better half of the runs, at their end.");
  return table;
}

std::vector<Table> constrained_tables(const Presentation& shown, const TableOptions& options) {
  Table tidy = tidy_constrained_table(shown, options.digits.value_or(4));
  if (!options.is_for_people || tidy.rows.empty()) return {tidy};
  Table results =
      constrained_part(shown, tidy, fmt::format("The results of all runs on {}, feasible or not.", shown.scope()),
                       {{"best", "Best"}, {"median", "Median"}, {"worst", "Worst"}, {"mean", "Mean"}, {"std", "Std"}});
  results.notes = cautions_on(shown.results.cells());
  results.notes.emplace_back(
      "Numbers are errors on CEC2006, and function values elsewhere. Feasible runs come first, so the worst run may "
      "have the lowest value.");
  Table rates = constrained_part(shown, tidy, fmt::format("Feasibility and success on {}.", shown.scope()),
                                 {{"feasible_rate", "FR"},
                                  {"success_rate", "SR"},
                                  {"success_performance", "SP"},
                                  {"mean_violation", "Mean v"},
                                  {"median_violation", "v"},
                                  {"broken_large", "c1"},
                                  {"broken_medium", "c2"},
                                  {"broken_small", "c3"}});
  rates.notes.emplace_back(
      "FR and SR are the shares of feasible and of successful runs. SP is the mean count of evaluations to success, "
      "divided by SR. v is the median run's violation, and c1 to c3 count the constraints that it breaks by more than "
      "1, by more than 0.01, and by less.");
  return {results, rates};
}

}  // namespace rookery
