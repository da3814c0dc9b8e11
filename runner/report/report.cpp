#include "runner/report/report.hpp"

#include <algorithm>

#include "problems/protocols.hpp"
#include "runner/report/competition_tables.hpp"
#include "runner/report/figure_kinds.hpp"
#include "runner/report/paper_tables.hpp"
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

std::string verdict_sentence(const Presentation& shown) {
  const Comparison& comparison = shown.comparison;
  if (shown.names.size() == 1) return "There is one algorithm, so there is no ranking.";
  if (!comparison.friedman) return "No problem was run by all algorithms on equal terms, so there is no ranking.";
  const Friedman& test = *comparison.friedman;
  const size_t first = comparison.ranking.front();
  const double best = test.mean_ranks[first];
  std::vector<std::string> leaders;
  std::vector<std::string> close;
  for (const size_t a : comparison.ranking) {
    if (test.mean_ranks[a] == best) {
      leaders.push_back(shown.names[a]);
    } else if (!comparison.tells_apart(first, a)) {
      close.push_back(fmt::format("{} (p = {:.3g})", shown.names[a], test.nemenyi_p(first, a)));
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

void fold_table(Page& page, const std::string& summary, const Table& table, bool is_open = false) {
  page.fold(summary, [&] { page.table(table); }, is_open);
}

void fold_paper_tables(Page& page, const std::string& summary, const std::vector<Table>& tables,
                       const std::string& name, bool is_open = false) {
  page.fold(
      summary,
      [&] {
        for (const Table& table : tables) page.paper_table(table, name);
      },
      is_open);
}

bool is_design(const ProblemResults& problem) {
  const auto is_own = [](const auto& sample) { return sample && !sample->cell->problem_definition.empty(); };
  return problem.name.starts_with("engineering/") || is_of_constrained_competition(problem.name) ||
         std::ranges::any_of(problem.samples, is_own);
}

std::vector<Figure> figures_of(const Presentation& shown, const std::string& kind, const std::string& name) {
  return lay_out(panels_of(shown, {kind}), name);
}

}  // namespace

std::vector<std::string> sourcing_notes(const Results& results, const Catalog& catalog) {
  std::map<Sourcing, std::vector<std::string>> labels;
  for (size_t a = 0; a < results.algorithms.size(); ++a) {
    const Algorithm* const algorithm = algorithm_behind(any_cell_of(results, a), catalog);
    if (algorithm == nullptr) continue;
    // A name stands for all the variants of a grid.
    const std::string& label = results.algorithms[a];
    add_new_notes(labels[algorithm->sourcing], {label.starts_with(algorithm->name + ":") ? algorithm->name : label});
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

void add_verdict(Page& page, const Presentation& shown, const Catalog& catalog) {
  constexpr size_t most_open = 16;
  page.heading("Verdict");
  page.paragraph(verdict_sentence(shown), true);
  std::vector<std::string> notes = shown.results.notes;
  std::ranges::copy(sourcing_notes(shown.results, catalog), std::back_inserter(notes));
  page.cautions(notes);
  const bool has_few = shown.names.size() <= most_open;
  Table ranking = ranking_table(shown);
  std::erase_if(ranking.notes, [&](const std::string& note) { return std::ranges::count(notes, note) > 0; });
  ranking.title.clear();
  fold_table(page, "Ranking", ranking, has_few);
  page.fold(
      "Mean ranks, with the critical difference", [&] { page.figures(figures_of(shown, "critical-difference", "")); },
      has_few);
}

void add_tables(Page& page, const Presentation& shown) {
  constexpr size_t most_open = 10, longest_open = 30;
  const TableOptions usual;
  page.heading("Tables");
  const std::vector<ProblemGroup> groups = group_problems(shown.results);
  for (const ProblemGroup& group : groups) {
    const PartialPresentation part(shown, group.problems);
    const bool is_open =
        &group == &groups.front() && shown.names.size() <= most_open && group.problems.size() <= longest_open;
    fold_paper_tables(page, "Means and deviations: " + group.title, {means_table(part.shown, usual)}, "means", is_open);
    fold_paper_tables(page, "P-values: " + group.title, {p_values_table(part.shown, usual)}, "p-values");
  }
  std::vector<const ProblemResults*> designs;
  for (const ProblemResults& problem : shown.results.problems) {
    if (is_design(problem)) designs.push_back(&problem);
  }
  if (!designs.empty())
    fold_paper_tables(page, "Best designs", design_tables(PartialPresentation(shown, designs).shown, usual), "designs");
  fold_paper_tables(page, "Constraints: all runs, feasibility and success", constrained_tables(shown, usual),
                    "constrained");
  fold_paper_tables(page, "Correct digits on CEC2019", {digits_table(shown)}, "digits");
  if (const Table scores = scores_table(shown, false);
      scores.columns.back() != "mean_rank" && scores.columns.size() > 1)
    fold_paper_tables(page, scores.title, {scores}, "scores");
  fold_paper_tables(page, "Sensitivity to parameters", sensitivity_tables(shown, usual), "sensitivity");
  if (!scalability_panels(shown).empty())
    fold_paper_tables(page, "Ranks by dimension", {scalability_table(shown, usual)}, "scalability");
  fold_paper_tables(page, "Parameter settings", {settings_table(shown, usual)}, "settings");
  fold_paper_tables(page, "Run times", {times_table(shown, usual)}, "times");
  page.fold("Tests over all problems", [&] {
    page.table(friedman_table(shown));
    page.table(control_table(shown, false));
  });
  fold_table(page, "Every rank-sum test, with effect sizes", rank_sum_table(shown));
  Table cells = cells_table(shown);
  cells.notes.push_back(describe_measure(shown.results));
  fold_table(page, "Every cell, with success rates and expected running times", cells);
}

void add_figures(Page& page, const Presentation& shown) {
  page.heading("Figures");
  bool is_first = true;
  for (const ProblemGroup& group : group_problems(shown.results)) {
    const PartialPresentation part(shown, group.problems);
    const auto add = [&](const std::string& title, const std::string& kind, const std::string& series = "") {
      const std::string name = (series.empty() ? kind : series) + "-" + group.title;
      std::vector<Figure> figures = lay_out(panels_of(part.shown, {kind, series}), name);
      if (is_first && !figures.empty()) {
        page.fold(
            title + ": " + group.title,
            [&] {
              page.figures({figures.front()});
              page.fold("More problems", [&] { page.figures({figures.begin() + 1, figures.end()}); });
            },
            true);
      } else {
        page.fold(title + ": " + group.title, [&] { page.figures(std::move(figures)); });
      }
      is_first = false;
    };
    add("Convergence", "convergence");
    add("Box plots", "box");
    page.fold("Ranks and running times: " + group.title, [&] {
      std::vector<Figure> row = lay_out({rank_map_panel(part.shown, group)});
      std::ranges::move(lay_out({running_time_panel(part.shown, group)}), std::back_inserter(row));
      page.figures(std::move(row));
    });
    for (const std::string& name : plain_series_in(part.results)) add("Recorded " + name, "series", name);
    page.fold(fmt::format("How {} searches: {}", shown.control_name(), group.title), [&] {
      for (const ProblemResults& problem : part.results.problems) {
        if (!recorded_names(problem).empty())
          page.figures(lay_out(behaviour_panels(part.shown, problem, shown.comparison.control)));
      }
    });
  }
  page.fold("Sensitivity to parameters", [&] { page.figures(figures_of(shown, "sensitivity", "sensitivity")); });
  page.fold("Scalability", [&] { page.figures(figures_of(shown, "scalability", "scalability")); });
}

void attach_single_figures(Page& page, const Presentation& shown) {
  for (const ProblemResults& problem : shown.results.problems) {
    for (Panel panel : {convergence_panel(shown, problem), box_panel(shown, problem)}) {
      panel.title = shown.title_of(problem);
      page.attach(lay_out({std::move(panel)}));
    }
  }
}

void add_provenance(Page& page, const Results& results, const Archive& archive, const Catalog& catalog) {
  page.heading("Provenance");
  Table algorithms{"", {"label", "definition", "settings", "source"}};
  for (size_t a = 0; a < results.algorithms.size(); ++a) {
    const Cell& cell = any_cell_of(results, a);
    const Algorithm* const algorithm = algorithm_behind(cell, catalog);
    const char* const unknown = cell.is_imported() ? "imported" : describe(Sourcing::own);
    algorithms.rows.push_back({cell.algorithm, algorithm != nullptr ? describe(algorithm->sourcing) : unknown,
                               cell.algorithm_name() + cell.parameters,
                               algorithm != nullptr ? algorithm->citation : ""});
  }
  fold_table(page, "Algorithms and their sources", algorithms);
  Table launches{"", {"start", "end", "version", "commit", "compiler", "SIMD", "CPU", "CEC data"}};
  for (const auto& [id, launch] : archive.launches) {
    launches.rows.push_back({launch.start, launch.end.empty() ? "killed, or still running" : launch.end, launch.version,
                             launch.commit, launch.compiler, launch.simd_target, launch.cpu, launch.data_checksum});
  }
  page.fold("Launches and their sweeps", [&] {
    page.table(launches);
    for (const auto& [id, launch] : archive.launches) {
      if (!launch.sweep.empty()) page.fold("The sweep of " + launch.start, [&] { page.text(launch.sweep); });
    }
  });
}

}  // namespace rookery
