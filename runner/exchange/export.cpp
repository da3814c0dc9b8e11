#include "runner/exchange/export.hpp"

#include <algorithm>
#include <cmath>

#include "runner/analysis/sample.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

Cells exportable(const Cells& cells, const char* kind_of_problem, bool (*fits)(const Cell&),
                 std::vector<uint64_t> (*marks_of)(const Cell&)) {
  Cells kept = cells;
  const size_t unfit = std::erase_if(kept, [&](const StoredCell* cell) { return !fits(*cell); });
  const size_t imported = std::erase_if(kept, [&](const StoredCell* cell) {
    if (!cell->is_imported()) return false;
    const std::vector<uint64_t> known = checkpoints_of(*cell);
    return known.empty() ||
           !std::ranges::all_of(marks_of != nullptr ? marks_of(*cell) : std::vector<uint64_t>{1},
                                [&](uint64_t mark) { return std::ranges::binary_search(known, mark); });
  });
  size_t failed = 0;
  for (const StoredCell* cell : kept) failed += cell->runs.size() - finished_runs(*cell).size();
  std::erase_if(kept, [](const StoredCell* cell) { return finished_runs(*cell).empty(); });
  if (kept.empty())
    refuse("this format needs finished runs with curves on {}, and there are none; export to csv", kind_of_problem);
  if (unfit > 0) tell("note: left out {}: this format is for {}", counted(unfit, "cell"), kind_of_problem);
  if (imported > 0)
    tell("note: left out {}, for lack of curves at this format's marks", counted(imported, "imported cell"));
  if (failed > 0) tell("warning: left out {}, which this format cannot mark", counted(failed, "failed run"));
  return kept;
}

std::vector<const StoredRun*> finished_runs(const StoredCell& cell) {
  std::vector<const StoredRun*> runs;
  for (const auto& [seed, run] : cell.runs) {
    if (!run.failed()) runs.push_back(&run);
  }
  return runs;
}

std::map<uint64_t, double> known_course(const Run& run, const Trace& trace) {
  std::map<uint64_t, double> course;
  for (size_t t = 0; t < trace.hit_evaluations.size() && trace.hit_evaluations[t] != 0; ++t)
    course[trace.hit_evaluations[t]] = trace.hit_values[t];
  if (run.is_feasible() && run.last_improvement > 0) course[run.last_improvement] = run.best_value;
  for (size_t k = 0; k < trace.best.size(); ++k) course[trace.evaluations[k]] = trace.best[k];
  return course;
}

}  // namespace rookery
