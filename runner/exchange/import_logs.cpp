// The logs of IOHprofiler and of COCO: an index for each function, and data files with a block of rows for each run.
#include <algorithm>
#include <cmath>

#include "runner/exchange/findings.hpp"
#include "runner/exchange/json_input.hpp"
#include "runner/exchange/vocabulary.hpp"

namespace rookery::importing {
namespace {

struct LoggedRun {
  std::string header;
  Course course;
};

/// Each line that does not start with a number opens a run. `column_in` finds the results from such a line.
std::vector<LoggedRun> logged_runs(const std::string& path, size_t (*column_in)(const std::vector<std::string>&)) {
  const Text text(File::to_read(path));
  std::vector<LoggedRun> runs;
  size_t column = 0;
  for_each_row(text, ' ', 0, [&](const TextRow& row) {
    within(text.place(row.line), [&] {
      const auto evaluations = parse_count(row.fields[0]);
      if (!evaluations) {
        if (row.fields[0] != "evaluations" && !row.fields[0].starts_with('%'))
          refuse("{} is neither a header nor a count of evaluations; write the log again", in_quotes(row.fields[0]));
        column = column_in(row.fields);
        runs.push_back({text.lines[row.line], {}});
        return;
      }
      const auto number = column < row.fields.size() ? parse_real(row.fields[column]) : std::nullopt;
      if (runs.empty() || !number) refuse("the row has no header above it, or is cut off; write the log again");
      runs.back().course.try_emplace(*evaluations, *number);
    });
  });
  std::erase_if(runs, [](const LoggedRun& run) { return run.course.empty(); });
  return runs;
}

/// Loggers also write rows that are no improvement.
void keep_best_so_far(Course& course, bool maximises) {
  double best = not_a_number;
  for (auto& [evaluations, number] : course)
    number = best = maximises ? std::fmax(best, number) : std::fmin(best, number);
}

void require_as_many(const std::string& path, size_t logged, size_t listed, const Text& index) {
  if (logged != listed)
    refuse("{} has {}, and {} lists {}; let the experiment finish, or write it again", path, counted(logged, "run"),
           index.name, listed);
}

std::string data_path(const Text& index, const std::string& relative) {
  return beside(index.name, replaced(relative, "\\", "/"));
}

std::string bbob_problem(const std::string& suite, uint64_t function, uint64_t instance) {
  return fmt::format("{}/f{}", suite, function) + (instance == 1 ? "" : fmt::format(":instance={}", instance));
}

/// The logger calls the suite unknown unless it ran a whole one, so BBOB is known by its numbers and names.
bool is_bbob(const nlohmann::json& index) {
  static const std::vector<std::string> names = split(
      "Sphere Ellipsoid Rastrigin BuecheRastrigin LinearSlope AttractiveSector StepEllipsoid Rosenbrock "
      "RosenbrockRotated EllipsoidRotated Discus BentCigar SharpRidge DifferentPowers RastriginRotated Weierstrass "
      "Schaffers10 Schaffers1000 GriewankRosenbrock Schwefel Gallagher101 Gallagher21 Katsuura LunacekBiRastrigin",
      ' ');
  const uint64_t id = index.at("function_id");
  return is_among(lower_case(index.value("suite", "bbob")), "bbob unknown_suite") && id >= 1 && id <= names.size() &&
         index.at("function_name") == names[id - 1];
}

size_t ioh_column(const std::vector<std::string>& header) {
  const auto found = std::ranges::find(header, "raw_y");
  if (found == header.end()) refuse("the header lacks raw_y; log with that property");
  return found - header.begin();
}

void describe_ioh_run(const nlohmann::json& index, const nlohmann::json& run, Finding& found) {
  const nlohmann::json& best = run.at("best");
  const bool maximises = index.at("maximization");
  found.run.evaluations = run.at("evals");
  found.run.last_improvement = best.at("evals");
  found.run.best_value = best.at("y").is_null() ? not_a_number : best.at("y").get<double>();
  for (const nlohmann::json& x : best.value("x", nlohmann::json::array()))
    found.x.push_back(x.is_number() ? x.get<double>() : not_a_number);
  if (run.contains("rookery")) {
    recall_run(run.at("rookery"), found);
    found.quantity = std::isnan(found.cell.optimum) ? Quantity::values : Quantity::errors;
    for (auto& [evaluations, y] : found.course)
      y = std::abs(y) == std::numeric_limits<double>::max() ? not_a_number : y;
    return;
  }
  found.cell.algorithm = index.at("algorithm").at("name");
  found.cell.problem = index.at("function_name");
  if (maximises) found.cell.direction = "maximise";
  if (is_bbob(index)) {
    found.cell.problem = bbob_problem("bbob", index.at("function_id"), run.at("instance"));
    found.quantity = Quantity::errors;
  }
  // The rows have ten decimals, and the index has all digits of the result.
  keep_best_so_far(found.course, maximises);
  if (found.run.last_improvement == 0) return;
  found.course.erase(found.course.upper_bound(found.run.last_improvement), found.course.end());
  found.course[found.run.last_improvement] = found.run.best_value;
}

/// The value of `key` in a line such as "funcId = 1, algId = 'a, b'".
std::string coco_setting(const std::string& line, const std::string& key) {
  const size_t start = (", " + line).find(", " + key + " = ");
  if (start == std::string::npos) return "";
  const std::string rest = line.substr(start + key.size() + 3);
  return rest.starts_with('\'') ? rest.substr(1, rest.find('\'', 1) - 1) : rest.substr(0, rest.find(','));
}

size_t coco_column(const std::vector<std::string>& /*header*/) { return 2; }

/// One block of an .info file: its settings, its comment, and the line with the data file and the runs.
void read_coco_block(const Text& index, const std::string& settings, const std::string& comment, size_t line,
                     Findings& findings) {
  const auto function = parse_count(coco_setting(settings, "funcId"));
  const auto dimension = parse_count(coco_setting(settings, "DIM"));
  std::string suite = coco_setting(settings, "suite");
  if (!function || !dimension || !coco_setting(settings, "maximization").empty() || suite == "bbob-constrained") {
    refuse("{}: this is not a log of COCO with one objective and no constraints; import its final values as a table",
           index.place(line));
  }
  if (suite.empty()) suite = *function > 100 ? "bbob-noisy" : "bbob";
  std::vector<std::string> items = split(index.lines[line], ',');
  const std::string path = data_path(index, items[0]);
  items.erase(items.begin());
  std::erase(items, "");
  std::vector<LoggedRun> runs = logged_runs(path, coco_column);
  require_as_many(path, runs.size(), items.size(), index);
  if (const std::string by_budget = path.substr(0, path.rfind('.')) + ".tdat"; path_exists(by_budget)) {
    std::vector<LoggedRun> more = logged_runs(by_budget, coco_column);
    require_as_many(by_budget, more.size(), items.size(), index);
    for (size_t r = 0; r < runs.size(); ++r) runs[r].course.merge(more[r].course);
  }
  const bool is_exported = comment.starts_with("% Exported by Rookery [");
  const nlohmann::json notes =
      is_exported ? nlohmann::json::parse(comment.substr(comment.find('['))) : nlohmann::json();

  for (size_t r = 0; r < runs.size(); ++r) {
    const std::vector<std::string> parts = split(replaced(items[r], "|", ":"), ':');
    if (parts.size() == 1) {
      tell("warning: {}: the run on instance {} is unfinished, and is left out", index.place(line),
           in_quotes(parts[0]));
      continue;
    }
    const auto instance = parse_count(parts[0]);
    const auto evaluations = parse_count(parts[1]);
    if (!instance || !evaluations)
      refuse("{}: {} is not a run, as 1:500|1.0e-03 is", index.place(line), in_quotes(items[r]));
    Finding& found = findings.emplace_back();
    found.file = index.name;
    found.line = line;
    found.layout = Layout::coco;
    found.quantity = Quantity::errors;
    static_cast<CellKey&>(found.cell) = {coco_setting(settings, "algId"), bbob_problem(suite, *function, *instance),
                                         *dimension};
    if (const size_t start = runs[r].header.find("Fopt ("); start != std::string::npos) {
      const std::string rest = runs[r].header.substr(start + 6);
      found.cell.optimum = parse_real(rest.substr(0, rest.find(')'))).value_or(not_a_number);
    }
    found.course = std::move(runs[r].course);
    keep_best_so_far(found.course, false);
    found.run.evaluations = *evaluations;
    found.run.best_value = found.course.rbegin()->second;
    if (is_exported) recall_run(notes.at(r), found);
  }
}

}  // namespace

void read_ioh_log(const Text& index, Findings& findings) {
  with_json(index, [&](const nlohmann::json& function) {
    for (const nlohmann::json& scenario : function.at("scenarios")) {
      const std::string path = data_path(index, scenario.at("path"));
      std::vector<LoggedRun> logged = logged_runs(path, ioh_column);
      require_as_many(path, logged.size(), scenario.at("runs").size(), index);
      for (size_t r = 0; r < logged.size(); ++r) {
        Finding& found = findings.emplace_back();
        found.file = index.name;
        found.layout = Layout::ioh;
        found.cell.dimension = scenario.at("dimension");
        found.course = std::move(logged[r].course);
        describe_ioh_run(function, scenario.at("runs").at(r), found);
      }
    }
  });
}

void read_coco_log(const Text& index, Findings& findings) {
  std::string settings;
  std::string comment;
  for (size_t line = 0; line < index.lines.size(); ++line) {
    const std::string content(trim(index.lines[line]));
    if (content.starts_with('%')) {
      comment = content;
    } else if (content.find(" = ") != std::string::npos && content.find(".dat,") == std::string::npos) {
      settings = content;
    } else if (!content.empty()) {
      reading_json(index.name, [&] { read_coco_block(index, settings, comment, line, findings); });
    }
  }
}

}  // namespace rookery::importing
