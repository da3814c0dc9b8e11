// The result files of the competitions that want something else than errors at a few marks. Each has a column a run.
#include <algorithm>
#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/best_runs.hpp"
#include "runner/analysis/competitions.hpp"
#include "runner/analysis/marks.hpp"
#include "runner/analysis/scores.hpp"
#include "runner/archive/selection.hpp"
#include "runner/exchange/cec_files.hpp"
#include "runner/exchange/export.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using TextRows = std::vector<std::vector<std::string>>;

/// The error after one evaluation, and then at the 1000 marks.
std::string errors_by_mark(const StoredCell& cell, bool zeroes) {
  TextRows rows(1 + mark_count);
  for (const StoredRun* run : finished_runs(cell)) {
    const Trace trace = cell.trace(*run);
    std::vector<double> values = values_at_marks(trace, cell.budget);
    if (values.empty())
      refuse("{} lacks the 1000 marks; run its sweep again with --record marks, which changes no result",
             cell.describe());
    values.insert(values.begin(), trace.best.front());
    for (size_t k = 0; k < rows.size(); ++k) {
      const double error = cell.error_of(values[k]);
      rows[k].push_back(format_real(zeroes && error < solved_error ? 0 : error));
    }
  }
  return spell_matrix(rows);
}

/// For the better half of the runs: when each digit came, or nothing for never, and the evaluations in all.
std::string times_of_digits(const StoredCell& cell) {
  std::vector<const StoredRun*> runs = ranked_runs(cell);
  runs.resize(std::min(runs.size(), (cell.runs.size() + 1) / 2));
  TextRows rows(11);
  for (const StoredRun* run : runs) {
    const std::vector<uint64_t> hits = cell.trace(*run).hit_evaluations;
    if (hits.empty()) refuse("{} was imported without its curves; filter it out", cell.describe());
    for (size_t digits = 1; digits <= 10; ++digits) {
      const uint64_t time = digits == 10 ? run->succeeded_at : hits[target_index(std::pow(10, 1 - real(digits)))];
      rows[digits - 1].push_back(digits <= correct_digits(*run) ? std::to_string(time) : "");
    }
    rows.back().push_back(std::to_string(run->evaluations));
  }
  return spell_matrix(rows, "\t");
}

/// One of the two files of a constrained problem. CEC2006 looks after 1%, 10% and all of the budget.
std::string constrained_results(const StoredCell& cell, bool is_2006, bool are_violations) {
  TextRows rows;
  for (const size_t percent :
       is_2006 ? std::vector<size_t>{1, 10, 100} : std::vector<size_t>{10, 20, 30, 40, 50, 60, 70, 80, 90, 100}) {
    std::vector<std::string>& row = rows.emplace_back();
    for (const StoredRun* run : finished_runs(cell)) {
      const Outcome then = outcome_at_mark(cell, *run, mark_at(percent, cell.budget, 100));
      row.push_back(format_real(are_violations ? then.violation
                                : is_2006      ? cell.error_of(then.best_value)
                                               : then.best_value));
    }
  }
  return spell_matrix(rows);
}

/// Their names, without the algorithm's, and their texts.
std::map<std::string, std::string> files_of(const Protocol& protocol, const StoredCell& cell) {
  const uint64_t number = function_number(cell.problem);
  if (protocol.name == "cec2019") return {{fmt::format("{}_{}.txt", number, cell.dimension), times_of_digits(cell)}};
  if (protocol.has_own_dimensions) {
    const std::string name = cell.problem.substr(protocol.suite.size() + 1);
    const bool is_2006 = protocol.name == "cec2006";
    return {{name + (is_2006 ? "_error.txt" : "_F.txt"), constrained_results(cell, is_2006, false)},
            {name + "_CV.txt", constrained_results(cell, is_2006, true)}};
  }
  const uint64_t in_report = number > protocol.withdrawn ? number - 1 : number;
  if (protocol.name == "cec2026") return {{fmt::format("CEC26_SOP_F{}.txt", in_report), errors_by_mark(cell, true)}};
  return {{fmt::format("F{}_Min_EV.txt", in_report), errors_by_mark(cell, false)}};
}

}  // namespace

std::vector<std::string> export_entry(const std::string& name, const Cells& cells, const std::string& folder) {
  const Protocol& protocol = *find_protocol(name);
  Cells kept = cells;
  const size_t unfit = std::erase_if(kept, [&](const StoredCell* cell) {
    return suite_of(cell->problem) != protocol.suite || cell->problem.find(':') != std::string::npos ||
           cell->is_summary() ||
           (!protocol.has_own_dimensions &&
            (!protocol.budget_at(cell->dimension) || function_number(cell->problem) == protocol.withdrawn));
  });
  if (kept.empty())
    refuse("there are no runs on the problems of {}; make them with `rookery run --protocol {}`", name, name);

  FileNames algorithms;
  std::vector<Submission> submissions;
  std::map<std::string, std::string> files;  // So that a refusal leaves no half of an entry.
  size_t failed = 0;
  for (const StoredCell* cell : kept) {
    const size_t runs = submissions.emplace_back(Submission{*cell, cell->budget, finished_runs(*cell).size()}).runs;
    failed += cell->runs.size() - runs;
    if (runs == 0) continue;
    for (auto& [file, text] : files_of(protocol, *cell))
      files[fmt::format("{}/{}/{}_{}", folder, name, algorithms.of(cell->algorithm), file)] = std::move(text);
  }
  for (const auto& [path, text] : files) write_file(path, text);

  std::vector<std::string> notes;
  if (unfit > 0) notes.push_back(fmt::format("Left out {} that {} does not have.", counted(unfit, "cell"), name));
  if (failed > 0) notes.push_back(fmt::format("Left out {}.", counted(failed, "failed run")));
  if (protocol.withdrawn != 0)
    notes.emplace_back("The files have the numbers of the report, 1 to 29: F2 is cec2017/f3, and F29 is cec2017/f30.");
  if (const std::string departures = departures_from_protocol(name, submissions); !departures.empty())
    notes.push_back(fmt::format("The files do not follow the competition's protocol: {}.", departures));
  return notes;
}

}  // namespace rookery
