// The competitions' result files: errors, with a row per mark and a column per run.
#include <algorithm>

#include "problems/protocols.hpp"
#include "runner/analysis/competitions.hpp"
#include "runner/archive/selection.hpp"
#include "runner/exchange/cec_files.hpp"
#include "runner/exchange/export.hpp"
#include "runner/exchange/json_input.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<uint64_t> marks_of(const Cell& cell) {
  const std::string suite = suite_of(cell.problem);
  return cec_marks(suite, usual_mark_count(suite), cell.dimension, cell.budget);
}

/// Keeps what an earlier export into the folder has noted of other files.
void write_index(const std::string& path, const nlohmann::json& entries) {
  nlohmann::json index;
  if (path_exists(path))
    index = nlohmann::json::parse(join(importing::Text(File::to_read(path)).lines, ""), nullptr, false);
  if (!index.is_object()) index = nlohmann::json::object();
  index.update(entries);
  write_file(path, index.dump() + "\n");
}

std::string matrix_of(const StoredCell& cell, const std::string& suite) {
  const bool is_2022 = suite == "cec2022";
  const std::vector<uint64_t> marks = marks_of(cell);
  std::vector<std::vector<std::string>> rows(marks.size() + (is_2022 ? 1 : 0));
  for (const StoredRun* run : finished_runs(cell)) {
    const std::map<uint64_t, double> course = known_course(*run, cell.trace(*run));
    for (size_t k = 0; k < marks.size(); ++k) {
      const double error = cell.error_of(course.at(marks[k]));
      rows[k].push_back(format_real(error >= solved_error ? error : is_2022 ? solved_error : 0));
    }
    if (is_2022) rows.back().push_back(std::to_string(run->solved_at != 0 ? run->solved_at : cell.budget));
  }
  return spell_matrix(rows);
}

}  // namespace

std::vector<std::string> export_cec(const Cells& cells, const std::string& folder) {
  if (std::ranges::all_of(cells, [](const StoredCell* cell) { return suite_of(cell->problem) == "cec2019"; }))
    return export_entry("cec2019", cells, folder);
  FileNames algorithms;
  FileNames suites;
  std::map<std::string, std::vector<Submission>> submissions;
  std::map<std::string, nlohmann::json> indexes;
  const auto is_cec = [](const Cell& cell) {
    return zeroes_small_errors(cell.problem) && cell.problem_definition.empty();
  };
  for (const StoredCell* cell : exportable(cells, "the CEC suites but cec2006 and cec2019", is_cec, marks_of)) {
    const std::string suite = suite_of(cell->problem);
    const std::string options = cell->problem.substr(std::min(cell->problem.find(':'), cell->problem.size()));
    const bool has_switches = suite == "cec2021";
    const std::string place = folder + "/" + suites.of(has_switches ? suite : suite + options);
    const std::string name = fmt::format("{}_{}{}_{}.txt", algorithms.of(cell->algorithm),
                                         has_switches ? "(" + setting_digits(cell->problem) + ")_" : "",
                                         function_number(cell->problem), cell->dimension);
    write_file(fmt::format("{}/{}", place, name), matrix_of(*cell, suite));
    nlohmann::json& entry = indexes[place][name] = importing::remember_cell(*cell);
    for (const StoredRun* run : finished_runs(*cell)) entry["seeds"].push_back(run->seed);
    submissions[suite].push_back({*cell, cell->budget, finished_runs(*cell).size()});
  }
  for (const auto& [place, entries] : indexes) write_index(fmt::format("{}/{}", place, cec_index_name), entries);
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
