#include "runner/commands/series_table.hpp"

#include <algorithm>

#include "core/series_names.hpp"
#include "runner/plan/memory.hpp"
#include "runner/support/messages.hpp"

namespace rookery::commands {

std::vector<std::string> visit_series(const std::vector<const StoredCell*>& cells,
                                      const std::vector<std::string>& names, const SeriesVisitor& visit) {
  const auto is_wanted = [&](const std::string& name) { return names.empty() || std::ranges::count(names, name) > 0; };
  std::map<std::string, uint64_t> runs_with;
  uint64_t runs = 0;
  for (const StoredCell* cell : cells) {
    for (const auto& [seed, run] : cell->runs) {
      if (run.failed()) continue;
      ++runs;
      for (const NamedSeries& series : cell->trace(run).series) {
        ++runs_with[series.name];
        if (is_wanted(series.name)) visit(*cell, run, series);
      }
    }
  }
  if (runs_with.empty())
    refuse(
        "these runs have no series; repeat their sweep with --record diversity,history,series, or in Python record=");

  std::vector<std::string> known;
  std::vector<std::string> notes;
  for (const auto& [name, count] : runs_with) {
    known.push_back(name);
    if (!is_wanted(name)) continue;
    const auto* const built_in = std::ranges::find(built_in_series, name, &BuiltInSeries::name);
    notes.push_back(fmt::format("{}: {}{}.", printable(name),
                                built_in != built_in_series.end() ? built_in->description : "An algorithm's own",
                                count < runs ? fmt::format(" (in {} of {})", count, counted(runs, "run")) : ""));
  }
  for (const std::string& name : names) {
    if (!runs_with.contains(name)) refuse_unknown("recorded series", name, known);
  }
  return notes;
}

Table series_table(const std::vector<const StoredCell*>& cells) {
  Table table{.columns = {"algorithm", "problem", "dimension", "seed", "series", "evaluations", "value"}};
  table.notes = visit_series(cells, {}, [&](const Cell& cell, const Run& run, const NamedSeries& series) {
    constexpr double bytes_a_row = 1300;  // With its text.
    require_memory(bytes_a_row * real(table.rows.size()),
                   "read a part at a time, with results.series in Python or with h5py");
    for (size_t k = 0; k < series.values.size(); ++k) {
      table.rows.push_back({cell.algorithm, cell.problem, cell.dimension, run.seed, series.name, series.evaluations[k],
                            Entry(series.values[k], 8)});
    }
  });
  return table;
}

}  // namespace rookery::commands
