#include <algorithm>

#include "api/sweep.hpp"
#include "runner/commands/stats.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

Selection selection_of(const RunFilter& filter) {
  Selection selection{filter.algorithms, filter.problems, filter.dimensions};
  std::ranges::sort(selection.dimensions);
  return selection;
}

RunSummary summary_of(const Cell& cell, const Run& run) {
  return {run, cell.algorithm, cell.problem, cell.dimension, run.seed, run.failure, cell.budget, run.ending};
}

std::variant<double, std::string> value_of(const Entry& entry) {
  if (const auto* text = std::get_if<std::string>(&entry.value)) return *text;
  if (const auto* count = std::get_if<uint64_t>(&entry.value)) return real(*count);
  return entry.is_number() ? std::get<double>(entry.value) : not_a_number;
}

template <class Kind>
const Kind& place_in(const Statistics& table, size_t row, std::string_view column) {
  const auto found = std::ranges::find(table.columns, column);
  if (found == table.columns.end()) refuse_unknown("column", column, table.columns);
  const auto* const value = std::get_if<Kind>(&table.rows.at(row).at(found - table.columns.begin()));
  if (value == nullptr)
    refuse("the column {} holds the other kind; read it with the other of number() and text()", column);
  return *value;
}

}  // namespace

std::vector<RunSummary> read_runs(const std::string& archive) {
  const Archive stored = Archive::open(archive);
  std::vector<RunSummary> rows;
  for (const auto& [key, cell] : stored.cells) {
    for (const auto& [seed, run] : cell.runs) rows.push_back(summary_of(cell, run));
  }
  return rows;
}

std::vector<RunCurve> read_curves(const std::string& archive, const RunFilter& filter) {
  const Archive stored = Archive::open(archive);
  std::vector<RunCurve> curves;
  for (const StoredCell* cell : select_cells(stored, selection_of(filter))) {
    for (const auto& [seed, run] : cell->runs) curves.push_back({summary_of(*cell, run), cell->trace(run)});
  }
  return curves;
}

double Statistics::number(size_t row, std::string_view column) const { return place_in<double>(*this, row, column); }

const std::string& Statistics::text(size_t row, std::string_view column) const {
  return place_in<std::string>(*this, row, column);
}

Statistics read_statistics(const std::string& archive, const StatisticsRequest& request) {
  commands::AnalysisOptions analysis;
  analysis.archive = archive;
  analysis.selection = selection_of(request.filter);
  analysis.level = commands::parse_level(format_real(request.level));
  if (!request.control.empty()) analysis.control = request.control;
  if (!request.at.empty()) analysis.at = request.at;
  const commands::Output output = commands::stats({analysis, {request.table}}, {});
  const Table& table = output.tables.front().table;
  Statistics statistics{table.columns, {}, table.notes};
  add_new_notes(statistics.notes, output.notes);
  for (const std::vector<Entry>& row : table.rows)
    std::ranges::transform(row, std::back_inserter(statistics.rows.emplace_back()), value_of);
  return statistics;
}

}  // namespace rookery
