#include "runner/commands/inspect.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "runner/analysis/best_runs.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/archive/archive.hpp"
#include "runner/commands/analysis.hpp"
#include "runner/commands/series_table.hpp"
#include "runner/report/paper_tables.hpp"
#include "runner/report/runs_table.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

std::vector<Entry> summary_of(const StoredCell& cell) {
  std::vector<const StoredRun*> feasible = ranked_runs(cell);
  const uint64_t failures = cell.is_summary() ? 0 : cell.runs.size() - feasible.size();
  const uint64_t infeasible = std::erase_if(feasible, [](const StoredRun* run) { return !run->is_feasible(); });
  const size_t n = feasible.size();
  const auto at = [&](size_t i, double Outcome::* field) { return n == 0 ? not_a_number : feasible[i]->*field; };
  const auto median = [&](double Outcome::* field) { return std::midpoint(at((n - 1) / 2, field), at(n / 2, field)); };
  double seconds = 0;
  uint64_t evaluations = 0;
  for (const auto& [seed, run] : cell.runs) {
    seconds += run.seconds;
    evaluations = std::max(evaluations, run.evaluations);
  }
  return {cell.algorithm,
          cell.problem,
          cell.dimension,
          cell.budget,
          cell.is_summary() ? cell.summary_runs : cell.runs.size(),
          failures,
          infeasible,
          {at(0, &Outcome::best_value), 8},
          {median(&Outcome::best_value), 8},
          {at(n - 1, &Outcome::best_value), 8},
          median(&Outcome::error),
          {seconds, 3},
          evaluations,
          runs_ended_early(cell, cell.budget)};
}

void add_lines(std::string_view text, std::vector<std::string>& notes) {
  for (size_t end = 0; end != std::string_view::npos && !text.empty(); text.remove_prefix(end + 1)) {
    end = text.find('\n');
    notes.push_back(fmt::format("  {}", text.substr(0, end)));
  }
}

Table table_of_cells(const Archive& archive) {
  Table table{.columns = {"algorithm", "problem", "dimension", "budget", "runs", "failed", "infeasible", "best",
                          "median", "worst", "median_error", "seconds", "evaluations", "ended_early"},
              .notes = cautions_on(archive.all_cells())};
  std::vector<const StoredCell*> waiting;
  for (const auto& [key, cell] : archive.replacements) waiting.push_back(&cell);
  if (!waiting.empty())
    table.notes.push_back(
        fmt::format("An unfinished --redo has {}; repeat its command to complete it.", describe_cells(waiting)));
  std::set<std::string> details;
  for (const auto& [key, cell] : archive.cells) {
    table.rows.push_back(summary_of(cell));
    const auto failure = std::ranges::find_if(cell.runs, [](const auto& entry) { return entry.second.failed(); });
    if (failure == cell.runs.end()) continue;
    table.notes.push_back(
        fmt::format("First failure of {}: seed {}: {}", cell.describe(), failure->first, failure->second.failure));
    if (!failure->second.note.empty() && details.insert(failure->second.note).second)
      add_lines(failure->second.note, table.notes);
  }
  return table;
}

/// The best run of each cell with its point, as evaluated, and its constraints.
Table table_of_designs(const std::vector<const StoredCell*>& cells) {
  const auto spell = [](const std::vector<double>& numbers, int digits) {
    std::vector<std::string> texts;
    texts.reserve(numbers.size());
    for (const double number : numbers) texts.push_back(Entry(number, digits).shown());
    return join(texts, " ");
  };
  Table table{
      "Best designs. An inequality is met up to 1e-8, and an equality within 1e-4, unless the problem says otherwise",
      {"algorithm", "problem", "dimension", "seed", "value", "feasible", "x", "constraints"},
      {},
      cautions_on(cells)};
  for (const StoredCell* cell : cells) {
    const std::vector<const StoredRun*> runs = ranked_runs(*cell);
    if (runs.empty()) continue;
    const StoredRun& best = *runs.front();
    const Trace trace = cell->trace(best);
    table.rows.push_back({cell->algorithm,
                          cell->problem,
                          cell->dimension,
                          best.seed,
                          {best.best_value, 10},
                          best.is_feasible() ? "yes" : "NO",
                          spell(trace.x, 17),
                          spell(trace.constraints, 6)});
  }
  return table;
}

/// A column for each variable, since a whole point is too long for a line.
Output printed_designs(const Archive& archive) {
  const Results results(select_cells(archive, {}), {});
  const Comparison comparison(results, std::nullopt, usual_level);
  Output output;
  for (Table& table : design_tables(Presentation(results, comparison, archive), {}))
    output.tables.push_back({"best", std::move(table)});
  return output;
}

Table table_of_launches(const Archive& archive) {
  Table table;
  const Launch blank;
  visit_launch(blank, [&](const char* name, const auto& /*field*/) { table.columns.emplace_back(name); });
  for (const auto& [id, launch] : archive.launches) {
    std::vector<Entry>& row = table.rows.emplace_back();
    visit_launch(launch, [&](const char* /*name*/, const auto& field) { row.emplace_back(field); });
  }
  return table;
}

}  // namespace

Output inspect(const InspectOptions& options, const Monitor& monitor) {
  using View = InspectOptions::View;
  const Monitoring monitoring(monitor);
  const Archive archive = Archive::open(options.archive);
  std::vector<const StoredCell*> cells = archive.all_cells();
  if (options.view == View::launches) return {.tables = {{"launches", table_of_launches(archive)}}};
  if (options.view == View::runs) return {.tables = {{"runs", runs_table(cells)}}};
  if (options.view == View::series) return {.tables = {{"series", series_table(cells)}}};
  if (options.view == View::best && options.is_for_print) return printed_designs(archive);
  if (options.view == View::best) return {.tables = {{"best", table_of_designs(cells)}}};
  std::erase_if(cells, [](const StoredCell* cell) {
    return !cell->problem.starts_with("engineering/") && cell->problem_definition.empty();
  });
  return {.tables = {{"cells", table_of_cells(archive)}, {"best", table_of_designs(cells)}}};
}

}  // namespace rookery::commands
