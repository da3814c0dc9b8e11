// The competitions' result files: errors, with a row per mark and a column per run.
#include <algorithm>

#include "problems/cec/later.hpp"
#include "runner/analysis/competitions.hpp"
#include "runner/archive/selection.hpp"
#include "runner/exchange/export.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<uint64_t> marks_of(const Cell& cell, const std::string& suite) {
  if (suite >= "cec2020") return cec::power_marks(cell.dimension, cell.budget);
  std::vector<uint64_t> marks = suite == "cec2013" ? std::vector<uint64_t>{1} : std::vector<uint64_t>{1, 2, 3, 5};
  for (uint64_t percent = 10; percent <= 100; percent += 10) marks.push_back(percent);
  for (uint64_t& mark : marks) mark = cell.budget * mark / 100;
  return marks;
}

std::string matrix_of(const StoredCell& cell, const std::string& suite) {
  const bool is_2022 = suite == "cec2022";
  const std::vector<uint64_t> marks = marks_of(cell, suite);
  std::vector<std::vector<std::string>> rows(marks.size() + (is_2022 ? 1 : 0));
  for (const StoredRun* run : finished_runs(cell)) {
    const std::map<uint64_t, double> course = known_course(*run, cell.trace(*run));
    for (size_t k = 0; k < marks.size(); ++k) {
      const double error = cell.error_of(course.at(std::max<uint64_t>(marks[k], 1)));
      rows[k].push_back(format_real(error >= solved_error ? error : is_2022 ? solved_error : 0));
    }
    if (is_2022) rows.back().push_back(std::to_string(run->solved_at != 0 ? run->solved_at : cell.budget));
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) text += join(row, " ") + "\n";
  return text;
}

}  // namespace

std::vector<std::string> export_cec(const Cells& cells, const std::string& folder) {
  FileNames algorithms;
  FileNames suites;
  std::map<std::string, std::vector<Submission>> submissions;
  for (const StoredCell* cell : exportable(cells, "the CEC suites", [](const Cell& c) {
         return c.problem.starts_with("cec20") && c.problem_definition.empty();
       })) {
    const std::string suite = suite_of(cell->problem);
    const std::string options = cell->problem.substr(std::min(cell->problem.find(':'), cell->problem.size()));
    write_file(fmt::format("{}/{}/{}_{}_{}.txt", folder, suites.of(suite + options), algorithms.of(cell->algorithm),
                           function_number(cell->problem), cell->dimension),
               matrix_of(*cell, suite));
    submissions[suite].push_back({*cell, cell->budget, finished_runs(*cell).size()});
  }
  std::vector<std::string> notes;
  if (submissions.contains("cec2017"))
    notes.emplace_back("CEC2017 functions have the numbers of the organisers' code, 1 and 3 to 30");
  for (const auto& [suite, submitted] : submissions) {
    const std::string departures = departures_from_protocol(suite, submitted);
    if (!departures.empty())
      notes.push_back(fmt::format("The files of {} do not follow the competition's protocol: {}.", suite, departures));
  }
  return notes;
}

}  // namespace rookery
