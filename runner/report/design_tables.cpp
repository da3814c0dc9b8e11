// The best design that each algorithm found.
#include <algorithm>

#include "runner/analysis/best_runs.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/report/problem_rows.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

struct BestDesign {
  size_t algorithm;
  const StoredCell* cell;
  const StoredRun* run;
  Trace trace;
};

std::vector<BestDesign> designs_for(const Presentation& shown, const ProblemResults& problem) {
  std::vector<BestDesign> designs;
  for (const size_t a : shown.order) {
    if (!problem.samples[a]) continue;
    const StoredCell& cell = *problem.samples[a]->cell;
    const std::vector<const StoredRun*> runs = ranked_runs(cell);
    if (!runs.empty()) designs.push_back({a, &cell, runs.front(), cell.trace(*runs.front())});
  }
  return designs;
}

Table transposed(const Table& table, const char* corner) {
  Table turned{table.title, {corner}, {}, table.notes};
  for (const std::vector<Entry>& row : table.rows) turned.columns.push_back(row.front().rounded());
  for (size_t j = 1; j < table.columns.size(); ++j) {
    std::vector<Entry>& row = turned.rows.emplace_back(1, table.header(j));
    for (const std::vector<Entry>& source : table.rows) row.push_back(source[j]);
  }
  turned.headers = turned.columns;
  turned.key_columns = 1;
  return turned;
}

Table design_table(const Presentation& shown, const ProblemResults& problem, const std::vector<BestDesign>& designs,
                   int digits) {
  std::vector<Standing> standings;
  std::vector<const StoredCell*> cells;
  for (const BestDesign& design : designs) {
    const auto [violation, cost] = merit_of(*design.cell, *design.run);
    standings.push_back({violation, cost, shown.results.measure.strict_ties ? 0 : round_off_at(cost)});
    cells.push_back(design.cell);
  }
  const Ranks ranks = ranks_of(standings);
  const bool all_feasible = std::ranges::all_of(designs, [](const BestDesign& one) { return one.run->is_feasible(); });
  Table table{.title = fmt::format("The best design of each algorithm on {}.", shown.title_of(problem, false)),
              .columns = {"Algorithm"},
              .notes = cautions_on(cells),
              .key_columns = 1};
  for (size_t j = 1; j <= problem.dimension; ++j) table.columns.push_back(fmt::format("x{}", j));
  table.columns.emplace_back("f(x)");
  if (!all_feasible) table.columns.emplace_back("Violation");
  table.headers = table.columns;
  for (size_t i = 0; i < designs.size(); ++i) {
    const auto& [algorithm, cell, run, trace] = designs[i];
    std::vector<Entry>& row = table.rows.emplace_back(1, shown.names[algorithm]);
    for (const double x : trace.x) row.push_back(result_entry(x, false, digits));
    row.resize(1 + problem.dimension);
    row.emplace_back(result_entry(run->best_value, false, digits + 1)).is_best =
        run->is_feasible() && designs.size() > 1 && ranks.of[i] == std::ranges::min(ranks.of);
    if (!all_feasible) row.push_back(run->is_feasible() ? Entry("none") : Entry(run->violation, 3));
  }
  if (std::ranges::any_of(designs, [](const BestDesign& one) { return !one.trace.constraints.empty(); })) {
    table.notes.push_back(fmt::format("{}Rounding to {} digits can take a design slightly across a constraint.",
                                      all_feasible ? "All these designs are feasible. " : "", digits));
  }
  constexpr size_t most_across = 6;
  return problem.dimension > std::max(most_across, designs.size()) ? transposed(table, "Variable") : table;
}

}  // namespace

std::vector<Table> design_tables(const Presentation& shown, const TableOptions& options) {
  std::vector<Table> tables;
  Table tidy{"Best designs", {"algorithm", "problem", "dimension", "seed", "quantity", "value"}};
  for (const ProblemResults& problem : shown.results.problems) {
    const std::vector<BestDesign> designs = designs_for(shown, problem);
    if (options.is_for_people) {
      if (!designs.empty()) tables.push_back(design_table(shown, problem, designs, options.digits.value_or(7)));
      continue;
    }
    for (const BestDesign& design : designs) {
      const auto add = [&](std::string quantity, double value) {
        tidy.rows.push_back({shown.names[design.algorithm], problem.name, problem.dimension, design.run->seed,
                             std::move(quantity), value});
      };
      for (size_t j = 0; j < design.trace.x.size(); ++j) add(fmt::format("x{}", j + 1), design.trace.x[j]);
      const std::vector<double>& constraints = design.trace.constraints;
      const size_t inequalities = constraints.size() - std::min<size_t>(design.cell->equalities, constraints.size());
      for (size_t j = 0; j < constraints.size(); ++j)
        add(j < inequalities ? fmt::format("g{}", j + 1) : fmt::format("h{}", j + 1 - inequalities), constraints[j]);
      add("f", design.run->best_value);
      add("violation", design.run->violation);
    }
  }
  for (size_t i = 5; i < tables.size(); i += 6) tables[i].clears_page = true;
  if (!tidy.rows.empty()) tables.push_back(std::move(tidy));
  return tables;
}

}  // namespace rookery
