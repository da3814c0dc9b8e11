#include <fcntl.h>

#include "runner/exchange/export.hpp"
#include "runner/report/runs_table.hpp"
#include "runner/support/escape.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Curves can be larger than memory, so these files are written as they are read.
File start_table(const std::string& path, const char* columns) {
  File file(path, O_WRONLY | O_CREAT | O_TRUNC);
  if (!file.is_open()) fail_with_errno("cannot write " + path);
  file.write(fmt::format("algorithm,problem,dimension,seed,{}\n", columns));
  return file;
}

Table table_of_cells(const Cells& cells) {
  Table table{.columns = {"algorithm", "problem", "dimension", "budget", "direction", "optimum", "summary_runs",
                          "summary_value", "summary_error", "summary_deviation"}};
  for (const StoredCell* cell : cells) {
    const Run mean = cell->is_summary() ? Run(cell->runs.begin()->second) : Run{};
    table.rows.push_back({cell->algorithm, cell->problem, cell->dimension, cell->budget, cell->direction, cell->optimum,
                          cell->summary_runs, mean.best_value, mean.error, cell->summary_deviation});
  }
  return table;
}

}  // namespace

std::vector<std::string> export_csv(const Cells& all, const std::string& folder) {
  write_file(folder + "/cells.csv", render(table_of_cells(all), Format::csv));
  Cells cells = all;
  const size_t summaries = std::erase_if(cells, [](const StoredCell* cell) { return cell->is_summary(); });
  write_file(folder + "/runs.csv", render(runs_table(cells), Format::csv));
  const File curves = start_table(folder + "/curves.csv", "evaluations,best_value,error");
  const File targets = start_table(folder + "/targets.csv", "target,evaluations,best_value");
  const File points = start_table(folder + "/points.csv", "variable,x");
  for (const StoredCell* cell : cells) {
    for (const StoredRun* run : finished_runs(*cell)) {
      const Trace trace = cell->trace(*run);
      const std::string key =
          fmt::format("{},{},{},{}", csv_field(cell->algorithm), csv_field(cell->problem), cell->dimension, run->seed);
      std::string rows;
      for (size_t k = 0; k < trace.best.size(); ++k) {
        rows += fmt::format("{},{},{},{}\n", key, trace.evaluations[k], format_real(trace.best[k]),
                            format_real(cell->error_of(trace.best[k])));
      }
      curves.write(std::exchange(rows, {}));
      for (size_t t = 0; t < trace.hit_evaluations.size() && trace.hit_evaluations[t] != 0; ++t) {
        rows += fmt::format("{},{},{},{}\n", key, error_targets()[t], trace.hit_evaluations[t], trace.hit_values[t]);
      }
      targets.write(std::exchange(rows, {}));
      for (size_t j = 0; j < trace.x.size(); ++j) rows += fmt::format("{},{},{}\n", key, j + 1, trace.x[j]);
      points.write(rows);
    }
  }
  if (summaries == 0) return {};
  return {"Published means are not runs, and are in cells.csv alone."};
}

}  // namespace rookery
