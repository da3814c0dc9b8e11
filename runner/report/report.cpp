#include "runner/report/report.hpp"

#include <algorithm>

#include "runner/report/figures.hpp"
#include "runner/report/statistics_tables.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

const StoredCell& any_cell_of(const Results& results, size_t algorithm) {
  return *std::ranges::find_if(results.problems,
                               [&](const ProblemResults& c) { return c.samples[algorithm] != nullptr; })
              ->samples[algorithm]
              ->cell;
}

const Algorithm* algorithm_behind(const Cell& cell, const Catalog& catalog) {
  return catalog.find_algorithm(cell.algorithm_name());
}

std::string verdict_sentence(const Results& results, const Comparison& comparison) {
  if (results.algorithms.size() == 1) return "There is one algorithm, so there is no ranking.";
  if (!comparison.friedman) return "No problem was run by all algorithms on equal terms, so there is no ranking.";
  const Friedman& test = *comparison.friedman;
  const size_t first = comparison.ranking.front();
  const double best = test.mean_ranks[first];
  std::vector<std::string> leaders;
  std::vector<std::string> close;
  for (const size_t a : comparison.ranking) {
    if (test.mean_ranks[a] == best) {
      leaders.push_back(results.algorithms[a]);
    } else if (!comparison.tells_apart(first, a)) {
      close.push_back(fmt::format("{} (p = {:.3g})", results.algorithms[a], test.nemenyi_p(first, a)));
    }
  }
  const std::string lead = fmt::format("{} {} first of {} on {}, with a mean rank of {:.2f}.", join(leaders),
                                       leaders.size() == 1 ? "ranks" : "rank", comparison.ranking.size(),
                                       counted(test.blocks, "problem"), best);
  const std::string by_test = fmt::format("{} By the Nemenyi test at {:g},", lead, comparison.level);
  if (leaders.size() == comparison.ranking.size()) return by_test + " the differences are not significant.";
  if (close.empty()) return by_test + " the lead over every other algorithm is significant.";
  return fmt::format("{} the lead is not significant over {}.", by_test, join(close));
}

}  // namespace

std::vector<std::string> sourcing_notes(const Results& results, const Catalog& catalog) {
  std::map<Sourcing, std::vector<std::string>> labels;
  for (size_t a = 0; a < results.algorithms.size(); ++a) {
    if (const Algorithm* algorithm = algorithm_behind(any_cell_of(results, a), catalog))
      labels[algorithm->sourcing].push_back(results.algorithms[a]);
  }
  std::vector<std::string> notes;
  if (labels.contains(Sourcing::recalled)) {
    notes.push_back("Recalled definitions, not checked against the original: " + join(labels[Sourcing::recalled]) +
                    ".");
  }
  if (labels.contains(Sourcing::second_hand)) {
    notes.push_back(
        "Second-hand definitions, not checked against the original: " + join(labels[Sourcing::second_hand]) + ".");
  }
  return notes;
}

void add_verdict(Page& page, const Results& results, const Comparison& comparison, const Catalog& catalog) {
  page.heading(2, "Verdict");
  page.paragraph(verdict_sentence(results, comparison), true);
  std::vector<std::string> notes = results.notes;
  std::ranges::copy(sourcing_notes(results, catalog), std::back_inserter(notes));
  page.cautions(notes);
  page.figures({critical_difference_figure(results, comparison)});
  page.table(ranking_table(results, comparison));
}

void add_tables(Page& page, const Results& results, const Comparison& comparison) {
  page.heading(2, "Tables");
  page.paragraph(describe_measure(results));
  page.table(friedman_table(results, comparison));
  page.table(control_table(results, comparison, false));
  page.table(means_table(results, comparison, comparison.ranking));
  page.folded("Every rank-sum test, with effect sizes", rank_sum_table(results, comparison));
}

void add_problems(Page& page, const Results& results, const Comparison& comparison) {
  page.heading(2, "Problems");
  for (const ProblemGroup& group : group_problems(results)) {
    page.heading(3, group.title);
    page.figures(
        {rank_map_figure(results, group, comparison.ranking), running_time_figure(results, group, comparison.ranking)});
    for (const ProblemResults* problem : group.problems) {
      const bool has_twin = std::ranges::count(group.problems, problem->name, &ProblemResults::name) > 1;
      const std::string name = problem->name.substr(problem->name.find('/') + 1);
      page.heading(4, problem->describe(), has_twin ? fmt::format("{} (D = {})", name, problem->dimension) : name);
      page.figures({convergence_figure(results, *problem, comparison.ranking),
                    box_figure(results, *problem, comparison.ranking)});
      page.folded("Numbers", cells_table(results, {problem, 1}));
    }
  }
}

void add_provenance(Page& page, const Results& results, const Archive& archive, const Catalog& catalog) {
  page.heading(2, "Provenance");
  Table algorithms{"Algorithms", {"label", "definition", "settings", "source"}};
  for (size_t a = 0; a < results.algorithms.size(); ++a) {
    const Cell& cell = any_cell_of(results, a);
    const Algorithm* const algorithm = algorithm_behind(cell, catalog);
    const char* const unknown = cell.is_imported() ? "imported" : describe(Sourcing::own);
    algorithms.rows.push_back({cell.algorithm, algorithm != nullptr ? describe(algorithm->sourcing) : unknown,
                               cell.algorithm_name() + cell.parameters,
                               algorithm != nullptr ? algorithm->citation : ""});
  }
  page.table(algorithms);
  Table launches{"Launches", {"start", "end", "version", "commit", "compiler", "SIMD", "CPU", "CEC data"}};
  for (const auto& [id, launch] : archive.launches) {
    launches.rows.push_back({launch.start, launch.end.empty() ? "killed, or still running" : launch.end, launch.version,
                             launch.commit, launch.compiler, launch.simd_target, launch.cpu, launch.data_checksum});
  }
  page.table(launches);
  for (const auto& [id, launch] : archive.launches) page.folded("The sweep of " + launch.start, launch.sweep);
}

}  // namespace rookery
