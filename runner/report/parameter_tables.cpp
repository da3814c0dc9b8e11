// The settings that were used, and their effect.
#include <algorithm>
#include <cmath>
#include <set>

#include "runner/analysis/grids.hpp"
#include "runner/report/problem_rows.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// A cell for each setting of the algorithm. One label has several only if sweeps gave it to different variants.
std::vector<const Cell*> distinct_settings(const Results& results, size_t algorithm) {
  std::vector<const Cell*> cells;
  std::set<std::string> seen;
  for (const ProblemResults& problem : results.problems) {
    const auto& sample = problem.samples[algorithm];
    if (sample && seen.insert(sample->cell->parameters).second) cells.push_back(sample->cell);
  }
  return cells;
}

Table effect_table(const Presentation& shown, const Sensitivity& effect, const TableOptions& options) {
  ProblemRows rows(shown, true, false);
  for (const std::string& value : effect.values) rows.add_column(value);
  for (size_t p = 0; p < effect.means.size(); ++p) {
    const ProblemResults& problem = shown.results.problems[p];
    if (std::isnan(effect.ranks[p][0])) continue;
    rows.start(problem, value_mark(shown.results, problem));
    std::vector<Entry>& row = rows.add_row();
    const auto maximises = [](const auto& sample) { return sample && !sample->is_error && sample->cell->maximises(); };
    const auto [least, greatest] = std::ranges::minmax(effect.means[p]);
    const double best = std::ranges::any_of(problem.compared, maximises) ? greatest : least;
    for (size_t v = 0; v < effect.values.size(); ++v) {
      row.emplace_back(result_entry(effect.means[p][v], has_errors(problem), options.digits)).is_best =
          effect.means[p][v] == best;
    }
  }
  std::vector<Entry>& footer = rows.add_footer("", "Mean rank");
  for (const double rank : effect.mean_ranks)
    footer.emplace_back(rank_entry(rank)).is_best = rank == std::ranges::min(effect.mean_ranks);
  const char* const measure = explain_measure(shown.results, rows.table);
  rows.table.title = fmt::format("The mean {} of {} for each value of {} on {}. The best is in bold.", measure,
                                 effect.algorithm, effect.parameter, shown.scope());
  if (effect.slices.size() > 1) {
    rows.table.notes.push_back(
        fmt::format("Means and ranks are averaged over {} settings of the other parameters.", effect.slices.size()));
  }
  return std::move(rows.table);
}

}  // namespace

Table settings_table(const Presentation& shown, const TableOptions& options) {
  Table table{"The parameter settings.", {"algorithm", "parameter", "value"}};
  if (options.is_for_people) table.columns = {"algorithm", "settings"};
  for (const size_t a : shown.order) {
    for (const Cell* cell : distinct_settings(shown.results, a)) {
      std::vector<std::string> texts;
      for (auto [name, value] : settings_in(*cell)) {
        if (!options.is_for_people) table.rows.push_back({shown.names[a], name, value});
        if (value == "auto") add_new_notes(table.notes, {"A value of auto follows the algorithm's own rule."});
        std::ranges::replace(name, '_', ' ');
        texts.push_back(fmt::format("{}\u00a0=\u00a0{}", name, value));
      }
      if (!options.is_for_people) continue;
      table.block_starts.push_back(table.rows.size());
      table.rows.push_back({shown.names[a], cell->is_imported() ? "not known: the results are imported"
                                            : texts.empty()     ? "none"
                                                                : join(texts)});
    }
  }
  return table;
}

std::vector<Table> sensitivity_tables(const Presentation& shown, const TableOptions& options) {
  std::vector<Table> tables;
  Table tidy{"Sensitivity", {"algorithm", "parameter", "value", "problem", "dimension", "mean", "rank"}};
  for (const Sensitivity& effect : sensitivities_in(shown.results)) {
    if (options.is_for_people) {
      tables.push_back(effect_table(shown, effect, options));
      continue;
    }
    for (size_t v = 0; v < effect.values.size(); ++v) {
      for (size_t p = 0; p < effect.means.size(); ++p) {
        const ProblemResults& problem = shown.results.problems[p];
        if (std::isnan(effect.ranks[p][v])) continue;
        tidy.rows.push_back({effect.algorithm, effect.parameter, effect.values[v], problem.name, problem.dimension,
                             effect.means[p][v], effect.ranks[p][v]});
      }
    }
  }
  if (!tidy.rows.empty()) tables.push_back(std::move(tidy));
  return tables;
}

}  // namespace rookery
