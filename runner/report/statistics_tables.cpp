#include "runner/report/statistics_tables.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "runner/analysis/cautions.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/analysis/scores.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr std::array<const char*, 3> verdict_words = {"better", "tie", "worse"};
constexpr std::array<const char*, 3> verdict_signs = {"+", "=", "-"};

size_t verdict_index(const ProblemTest& test, double p, const Comparison& comparison) {
  return static_cast<size_t>(verdict_of(test, p, comparison.level));
}

std::array<uint64_t, 3> tally(const ControlComparison& versus, double ProblemTest::* p, const Comparison& comparison) {
  std::array<uint64_t, 3> counts{};
  for (const auto& test : versus.tests) {
    if (test) ++counts[verdict_index(*test, (*test).*p, comparison)];
  }
  return counts;
}

/// Function values need more digits than errors do.
Entry measured(double number, const Sample& sample) { return {number, sample.is_error ? 4 : 7}; }

bool leads(const ProblemResults& problem, size_t algorithm) {
  const auto& mine = problem.compared[algorithm];
  if (!mine || mine->values.empty() || problem.compared.size() < 2) return false;
  const Ranks ranks = ranks_of(standings_in(problem));
  return ranks.of[algorithm] == std::ranges::min(ranks.of);
}

/// Every table that can show runs beyond their budget or the optimum says so.
std::vector<std::string> cautions_in(std::span<const ProblemResults> problems) {
  std::vector<const StoredCell*> cells;
  for (const ProblemResults& problem : problems) {
    for (const auto& sample : problem.samples) {
      if (sample) cells.push_back(sample->cell);
    }
  }
  return cautions_on(cells);
}

std::string control_label(const Results& results, const Comparison& comparison) {
  return results.algorithms[comparison.control] +
         (comparison.control_is_named || !comparison.friedman ? "" : " (the best ranked)");
}

/// Says how the p-values across problems were found, if not by the usual approximations.
void note_permutations(Table& table, const Comparison& comparison) {
  if (!comparison.friedman || !comparison.friedman->permutations) return;
  table.notes.push_back(fmt::format("Few problems tell the algorithms apart, so mean ranks get permutation tests, {}.",
                                    comparison.friedman->permutations->is_drawn
                                        ? fmt::format("from {} fixed draws", drawn_arrangements)
                                        : "which are exact"));
}

void add_scores(Table& table, const char* column, const Scores& scores, const std::vector<size_t>& ranking,
                bool strict_ties) {
  if (scores.left_out > 0) {
    table.notes.push_back(fmt::format("{} leaves out {} of the suite that its rules do not cover.", column,
                                      counted(scores.left_out, "problem")));
  }
  if (scores.by_algorithm.empty()) return;
  if (!scores.departures.empty())
    table.notes.push_back(fmt::format("{} does not follow the competition's protocol: {}.", column, scores.departures));
  table.columns.emplace_back(column);
  const double highest = std::ranges::max(scores.by_algorithm);
  for (size_t i = 0; i < ranking.size(); ++i) {
    table.rows[i].emplace_back(scores.by_algorithm[ranking[i]], 6).is_best =
        highest - scores.by_algorithm[ranking[i]] <= (strict_ties ? 0 : round_off_at(highest));
  }
}

}  // namespace

std::string describe_measure(const Results& results) {
  const Measure& measure = results.measure;
  const bool has_cec = std::ranges::any_of(
      results.problems, [](const ProblemResults& problem) { return problem.name.starts_with("cec20"); });
  std::string text = measure.raw_values ? "Numbers are function values."
                                        : "Numbers are errors, or function values where the optimum is unknown.";
  if (measure.zero.value_or(0) > 0) text += fmt::format(" Errors below {:g} count as 0.", *measure.zero);
  if (!measure.zero && has_cec) text += " On CEC suites, errors below 1e-8 count as 0.";
  return text +
         fmt::format(" Success is an error of at most {:.3g}. {}", measure.target, describe_ties(measure.strict_ties));
}

Table cells_table(const Results& results, std::span<const ProblemResults> problems) {
  Table table{"Results per cell",
              {"algorithm", "problem", "dimension", "evaluations", "measure", "runs", "failed", "infeasible", "best",
               "median", "mean", "worst", "std", "success_rate", "ert", "ended_early"},
              {},
              cautions_in(problems)};
  for (const ProblemResults& problem : problems) {
    for (size_t a = 0; a < results.algorithms.size(); ++a) {
      if (!problem.samples[a]) continue;
      const Sample& sample = *problem.samples[a];
      Entry mean = measured(sample.mean, sample);
      mean.is_best = problem.samples[a] == problem.compared[a] && leads(problem, a);
      table.rows.push_back({results.algorithms[a],
                            problem.name,
                            problem.dimension,
                            sample.evaluations,
                            sample.is_error ? "error" : "value",
                            uint64_t{sample.runs()},
                            sample.failed,
                            sample.infeasible,
                            measured(sample.best(), sample),
                            measured(quantile_of(sample.values, 0.5), sample),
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

Table means_table(const Results& results, const Comparison& comparison, std::span<const size_t> algorithms) {
  Table table{"Mean ± standard deviation", {"problem", "dimension"}, {}, cautions_in(results.problems)};
  for (const ProblemResults& problem : results.problems) table.rows.push_back({problem.name, problem.dimension});
  for (const size_t a : algorithms) {
    table.columns.push_back(results.algorithms[a]);
    const auto versus = std::ranges::find(comparison.against_control, a, &ControlComparison::algorithm);
    for (size_t c = 0; c < results.problems.size(); ++c) {
      Entry& entry = table.rows[c].emplace_back();
      const auto& sample = results.problems[c].compared[a];
      if (!sample) continue;
      entry = {sample->mean, sample->is_error ? 3 : 6};
      entry.notation = Entry::Notation::scientific;
      entry.is_best = leads(results.problems[c], a);
      if (!std::isnan(sample->deviation))
        entry.suffix = sample->deviation == 0 ? " ± 0" : fmt::format(" ± {:.1e}", sample->deviation);
      if (sample->values.size() < sample->runs())
        entry.suffix += fmt::format(" ({}/{})", sample->values.size(), sample->runs());
      if (runs_ended_early(*sample->cell, sample->evaluations) > 0) entry.suffix += " (early)";
      if (versus == comparison.against_control.end() || !versus->tests[c]) continue;
      entry.suffix +=
          fmt::format(" {}", verdict_signs[verdict_index(*versus->tests[c], versus->tests[c]->p, comparison)]);
    }
  }
  if (!comparison.against_control.empty()) {
    table.notes.push_back(
        fmt::format("+ better than, = not different from, - worse than {}, by the rank-sum test at {:g}, uncorrected.",
                    control_label(results, comparison), comparison.level));
  }
  return table;
}

Table rank_sum_table(const Results& results, const Comparison& comparison) {
  Table table{"Rank-sum tests against " + control_label(results, comparison),
              {"algorithm", "problem", "dimension", "u", "a12", "p", "verdict", "p_holm", "verdict_holm"},
              {},
              cautions_in(results.problems)};
  for (const ControlComparison& versus : comparison.against_control) {
    for (size_t c = 0; c < results.problems.size(); ++c) {
      if (!versus.tests[c]) continue;
      const ProblemTest& test = *versus.tests[c];
      table.rows.push_back({results.algorithms[versus.algorithm],
                            results.problems[c].name,
                            results.problems[c].dimension,
                            {test.u, 17},
                            {test.a12, 3},
                            {test.p, 5},
                            verdict_words[verdict_index(test, test.p, comparison)],
                            {test.p_holm, 5},
                            verdict_words[verdict_index(test, test.p_holm, comparison)]});
    }
  }
  table.notes.emplace_back(
      "a12 is the chance that a run of the algorithm beats a run of the control. Holm's correction is over each "
      "algorithm's problems. p is exact for small samples, and else by the normal approximation.");
  return table;
}

Table control_table(const Results& results, const Comparison& comparison, bool with_post_hoc) {
  Table table{"Over all problems, against " + control_label(results, comparison),
              {"algorithm", "better/tie/worse", "with_holm", "r_plus", "r_minus", "signed_rank_p", "post_hoc_p",
               "post_hoc_p_holm", "nemenyi_p"},
              {},
              cautions_in(results.problems)};
  const auto spell = [](const std::array<uint64_t, 3>& counts) {
    return fmt::format("{} / {} / {}", counts[0], counts[1], counts[2]);
  };

  for (const ControlComparison& versus : comparison.against_control) {
    table.rows.push_back({results.algorithms[versus.algorithm],
                          spell(tally(versus, &ProblemTest::p, comparison)),
                          spell(tally(versus, &ProblemTest::p_holm, comparison)),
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
      "The counts (+/=/-) are rank-sum tests at {:g}. r_plus sums the signed ranks of the means where the algorithm "
      "is better. {} mean ranks.",
      comparison.level,
      with_post_hoc ? "The post-hoc tests compare" : "The Nemenyi test, which the verdict uses, compares"));
  note_permutations(table, comparison);
  return table;
}

Table friedman_table(const Results& results, const Comparison& comparison) {
  Table table{
      "Friedman test",
      {"problems", "algorithms", "chi_square", "p", "iman_davenport", "iman_davenport_p", "critical_difference"},
      {},
      cautions_in(results.problems)};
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

Table ranking_table(const Results& results, const Comparison& comparison) {
  Table table{"Ranking", {"place", "algorithm", "mean_rank", "best_on"}, {}, cautions_in(results.problems)};
  if (!comparison.friedman) return table;
  const std::vector<double>& ranks = comparison.friedman->mean_ranks;
  for (const size_t a : comparison.ranking) {
    const uint64_t ahead = std::ranges::count_if(ranks, [&](double rank) { return rank < ranks[a]; });
    const uint64_t wins = std::ranges::count_if(
        results.problems, [&](const ProblemResults& c) { return c.is_complete() && leads(c, a); });
    Entry rank(ranks[a], ranks[a] < 10 ? 3 : 4);
    rank.is_best = ahead == 0;
    table.rows.push_back({ahead + 1, results.algorithms[a], rank, wins});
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
