#include "runner/report/statistics_tables.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/report/competition_tables.hpp"
#include "runner/report/problem_rows.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

const char* verdict_word(Verdict verdict) {
  return std::array{"better", "tie", "worse"}.at(static_cast<size_t>(verdict));
}

/// Function values need more digits than errors do.
Entry measured(double number, const Sample& sample) { return {number, sample.is_error ? 4 : 7}; }

std::string control_label(const Presentation& shown) {
  const Comparison& comparison = shown.comparison;
  return shown.control_name() + (comparison.control_is_named || !comparison.friedman ? "" : " (the best ranked)");
}

/// Says how the p-values across problems were found, if not by the usual approximations.
void note_permutations(Table& table, const Comparison& comparison) {
  if (!comparison.friedman || !comparison.friedman->permutations) return;
  table.notes.push_back(fmt::format("Few problems tell the algorithms apart, so mean ranks get permutation tests, {}.",
                                    comparison.friedman->permutations->is_drawn
                                        ? fmt::format("from {} fixed draws", drawn_arrangements)
                                        : "which are exact"));
}

}  // namespace

std::string describe_measure(const Results& results) {
  const Measure& measure = results.measure;
  const bool has_cec = std::ranges::any_of(
      results.problems, [](const ProblemResults& problem) { return zeroes_small_errors(problem.name); });
  std::string text = measure.raw_values ? "Numbers are function values."
                                        : "Numbers are errors, or function values where the optimum is unknown.";
  if (measure.zero.value_or(0) > 0) text += fmt::format(" Errors below {:g} count as 0.", *measure.zero);
  if (!measure.zero && has_cec) text += " On CEC suites, errors below 1e-8 count as 0.";
  return text +
         fmt::format(" Success is an error of at most {:.3g}. {}", measure.target, describe_ties(measure.strict_ties));
}

Table cells_table(const Presentation& shown) {
  const Results& results = shown.results;
  Table table{"Results per cell",
              {"algorithm", "problem", "dimension", "evaluations", "measure", "runs", "failed", "infeasible", "best",
               "median", "mean", "worst", "std", "success_rate", "ert", "ended_early"},
              {},
              cautions_on(results.cells())};
  for (const ProblemResults& problem : results.problems) {
    const std::vector<bool> leaders = leaders_in(problem);
    for (size_t a = 0; a < results.algorithms.size(); ++a) {
      if (!problem.samples[a]) continue;
      const Sample& sample = *problem.samples[a];
      Entry mean = measured(sample.mean, sample);
      mean.is_best = problem.samples[a] == problem.compared[a] && leaders[a];
      table.rows.push_back({shown.names[a],
                            problem.name,
                            problem.dimension,
                            sample.evaluations,
                            sample.is_error ? "error" : "value",
                            uint64_t{sample.runs()},
                            sample.failed,
                            sample.infeasible,
                            measured(sample.best(), sample),
                            measured(sample.median(), sample),
                            mean,
                            measured(sample.worst(), sample),
                            {sample.deviation, 3},
                            {sample.success_rate, 3},
                            sample.expected_running_time,
                            runs_ended_early(*sample.cell, sample.evaluations)});
    }
  }
  return table;
}

Table plain_means_table(const Presentation& shown) {
  const Comparison& comparison = shown.comparison;
  ProblemRows rows(shown, false, false);
  rows.table.title = "Mean ± standard deviation";
  rows.add_algorithm_columns(comparison.ranking);
  for (size_t p = 0; p < shown.results.problems.size(); ++p) {
    const ProblemResults& problem = shown.results.problems[p];
    rows.start(problem);
    std::vector<Entry>& row = rows.add_row();
    for (const size_t a : comparison.ranking) {
      Entry& entry = row.emplace_back();
      const auto& sample = problem.compared[a];
      if (!sample) continue;
      entry = result_entry(sample->mean, sample->is_error, std::nullopt);
      if (!std::isnan(sample->deviation))
        entry.suffix = sample->deviation == 0 ? " ± 0" : fmt::format(" ± {:.1e}", sample->deviation);
      if (sample->is_partial()) entry.suffix += fmt::format(" ({}/{})", sample->values.size(), sample->runs());
      if (runs_ended_early(*sample->cell, sample->evaluations) > 0) entry.suffix += " (early)";
      const ControlComparison* const versus = comparison.versus_control(a);
      if (versus != nullptr && versus->tests[p])
        entry.suffix += sign_suffix(versus->tests[p]->verdict(comparison.level, false));
    }
  }
  if (!comparison.against_control.empty()) rows.table.notes.push_back(describe_signs(shown, false));
  return std::move(rows.table);
}

Table rank_sum_table(const Presentation& shown) {
  const Results& results = shown.results;
  const Comparison& comparison = shown.comparison;
  Table table{"Rank-sum tests against " + control_label(shown),
              {"algorithm", "problem", "dimension", "u", "a12", "p", "verdict", "p_holm", "verdict_holm"},
              {},
              cautions_on(results.cells())};
  for (const ControlComparison& versus : comparison.against_control) {
    for (size_t c = 0; c < results.problems.size(); ++c) {
      if (!versus.tests[c]) continue;
      const ProblemTest& test = *versus.tests[c];
      table.rows.push_back({shown.names[versus.algorithm],
                            results.problems[c].name,
                            results.problems[c].dimension,
                            {test.u, 17},
                            {test.a12, 3},
                            {test.p, 5},
                            verdict_word(test.verdict(comparison.level, false)),
                            {test.p_holm, 5},
                            verdict_word(test.verdict(comparison.level, true))});
    }
  }
  table.notes.emplace_back(
      "A12 is the chance that a run of the algorithm beats a run of the control. Holm's correction is over each "
      "algorithm's problems. p is exact for small samples, and else by the normal approximation.");
  return table;
}

Table control_table(const Presentation& shown, bool with_post_hoc) {
  const Results& results = shown.results;
  const Comparison& comparison = shown.comparison;
  Table table{"Over all problems, against " + control_label(shown),
              {"algorithm", "better/tie/worse", "with_holm", "r_plus", "r_minus", "signed_rank_p", "post_hoc_p",
               "post_hoc_p_holm", "nemenyi_p"},
              {},
              cautions_on(results.cells())};
  const auto spell = [](const std::array<uint64_t, 3>& counts) {
    return fmt::format("{} / {} / {}", counts[0], counts[1], counts[2]);
  };

  for (const ControlComparison& versus : comparison.against_control) {
    table.rows.push_back({shown.names[versus.algorithm],
                          spell(versus.tally(comparison.level, false)),
                          spell(versus.tally(comparison.level, true)),
                          {versus.signed_rank.positive, 17},
                          {versus.signed_rank.negative, 17},
                          {versus.signed_rank.p, 3},
                          {versus.post_hoc_p, 3},
                          {versus.post_hoc_p_holm, 3},
                          {versus.nemenyi_p, 3}});
  }
  if (!with_post_hoc) {
    const auto first = std::ranges::find(table.columns, "post_hoc_p") - table.columns.begin();
    const auto drop_both = [&](auto& row) { row.erase(row.begin() + first, row.begin() + first + 2); };
    drop_both(table.columns);
    std::ranges::for_each(table.rows, drop_both);
  }
  table.notes.push_back(fmt::format(
      "The counts (+/=/−) are rank-sum tests at {:g}. R+ sums the signed ranks of the means where the algorithm "
      "is better. {} mean ranks.",
      comparison.level,
      with_post_hoc ? "The post-hoc tests compare" : "The Nemenyi test, which the verdict uses, compares"));
  note_permutations(table, comparison);
  return table;
}

Table friedman_table(const Presentation& shown) {
  const Results& results = shown.results;
  const Comparison& comparison = shown.comparison;
  Table table{
      "Friedman test",
      {"problems", "algorithms", "chi_square", "p", "iman_davenport", "iman_davenport_p", "critical_difference"},
      {},
      cautions_on(results.cells())};
  if (const auto& test = comparison.friedman) {
    table.rows.push_back({uint64_t{test->blocks},
                          uint64_t{test->mean_ranks.size()},
                          test->chi_square,
                          {test->p, 3},
                          test->iman_davenport,
                          {test->iman_davenport_p, 3},
                          {comparison.critical_difference, 3}});
  }
  note_permutations(table, comparison);
  return table;
}

Table ranking_table(const Presentation& shown) {
  const Results& results = shown.results;
  const Comparison& comparison = shown.comparison;
  Table table{"Ranking", {"place", "algorithm", "mean_rank", "best_on"}, {}, cautions_on(results.cells())};
  if (!comparison.friedman) return table;
  const std::vector<double>& ranks = comparison.friedman->mean_ranks;
  std::vector<uint64_t> wins(ranks.size());
  for (const ProblemResults& problem : results.problems) {
    const std::vector<bool> leaders = leaders_in(problem);
    for (size_t a = 0; a < wins.size(); ++a) wins[a] += problem.is_complete() && leaders[a] ? 1 : 0;
  }
  for (const size_t a : comparison.ranking) {
    Entry rank = rank_entry(ranks[a]);
    rank.is_best = comparison.place_of(a) == 1;
    table.rows.push_back({comparison.place_of(a), shown.names[a], rank, wins[a]});
  }
  const std::string finding =
      std::isnan(comparison.critical_difference)
          ? "No gap in mean ranks could be significant"
          : fmt::format("Mean ranks at least {:.3g} apart differ", comparison.critical_difference);
  table.notes.push_back(fmt::format("Ranks of the means on {}. {} at {:g} (Nemenyi).",
                                    counted(comparison.friedman->blocks, "problem"), finding, comparison.level));
  note_permutations(table, comparison);
  add_scores(table, "cec2017_score", cec2017_scores(results), comparison.ranking, results.measure.strict_ties);
  add_scores(table, "cec2022_score", cec2022_scores(results), comparison.ranking, results.measure.strict_ties);
  return table;
}

}  // namespace rookery
