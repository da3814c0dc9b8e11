#include "runner/exchange/import.hpp"

#include <algorithm>
#include <cmath>

#include "runner/archive/selection.hpp"
#include "runner/exchange/csv_reader.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

const std::vector<std::string> required_columns = {"algorithm", "problem", "dimension", "seed", "best_value"};
const std::vector<std::string> real_columns = {"best_value", "error", "violation", "seconds", "optimum"};
const std::vector<std::string> other_columns = {
    "budget",          "status",    "failure", "evaluations", "last_improvement",    "solved_at",
    "nan_evaluations", "direction", "launch",  "ending",      "outside_evaluations", "note"};

/// One row, read by its columns' names. A column that the file lacks is empty.
class Fields {
 public:
  Fields(const std::vector<std::string>& columns, const std::vector<std::string>& row, const NumberReader& numbers)
      : columns_(columns), row_(row), numbers_(numbers) {}

  std::string text(const std::string& column) const {
    const size_t j = std::ranges::find(columns_, column) - columns_.begin();
    const std::string field = j < row_.size() ? row_[j] : "";
    // The apostrophe that keeps a spreadsheet from taking text for a formula.
    const size_t first = field.find_first_not_of('\'');
    return first > 0 && first != std::string::npos &&
                   std::string_view("=+-@").find(field[first]) != std::string_view::npos
               ? field.substr(1)
               : field;
  }
  double real_number(const std::string& column, double otherwise) const {
    return text(column).empty() ? otherwise : within(column, [&] { return numbers_.real_number(text(column)); });
  }
  uint64_t count(const std::string& column, uint64_t otherwise) const {
    return text(column).empty() ? otherwise : within(column, [&] { return numbers_.count(text(column)); });
  }

 private:
  const std::vector<std::string>& columns_;
  const std::vector<std::string>& row_;
  const NumberReader& numbers_;
};

class Importer {
 public:
  Importer(const Catalog& catalog, const ImportRules& options) : catalog_(catalog), options_(options) {}

  void add(const Fields& row) {
    for (const char* column : {"algorithm", "problem", "dimension", "seed"}) {
      if (row.text(column).empty()) refuse("{} is empty; fill it in on every row", column);
    }
    const Cell cell = cell_of(row);
    const Run run = run_of(row, cell);
    if (const StoredCell* const known = archive.find(cell); known != nullptr && known->runs.contains(run.seed)) {
      refuse("seed {} of {} is there twice; give each run a seed of its own", run.seed, cell.describe());
    }
    archive.add(cell, {run, nullptr, 0});
  }

  Archive archive;

 private:
  /// Names that differ only in letter case are one name, in its first spelling.
  static const std::string& spelling(std::map<std::string, std::string>& known, const std::string& name) {
    check_label(name);
    return known.try_emplace(lower_case(name), name).first->second;
  }

  /// A problem of the catalog brings its exact name, its optimum and its direction.
  Cell identify(const std::string& problem, uint64_t dimension) const {
    Cell cell;
    static_cast<CellKey&>(cell) = {"", problem, dimension};
    if (std::ranges::count(catalog_.suites(), lower_case(suite_of(problem)), &Suite::name) == 0) return cell;
    const std::vector<ChosenFunction> chosen = catalog_.functions(parse_choice(problem));
    if (chosen.size() != 1) refuse("{} is not one function; name it as in {}", in_quotes(problem), chosen.front().id());
    const Function& function = *chosen.front().function;
    if (!function.dimensions.allow(dimension))
      refuse("{} has no dimension {}; allowed: {}", problem, dimension, function.dimensions.describe());
    const auto instance = function.make(dimension, chosen.front().options);
    cell.problem = chosen.front().id();
    cell.optimum = instance->info().optimum;
    if (instance->info().maximise) cell.direction = "maximise";
    return cell;
  }

  Cell cell_of(const Fields& row) {
    const uint64_t dimension =
        parse_count_within("dimension", std::to_string(row.count("dimension", 0)), 1, largest_dimension);
    const CellKey key{"", spelling(problem_spellings_, row.text("problem")), dimension};
    if (!problems_.contains(key)) problems_[key] = identify(key.problem, dimension);
    Cell cell = problems_[key];
    cell.algorithm = spelling(algorithm_spellings_, row.text("algorithm"));
    cell.budget = row.count("budget", options_.budget ? options_.budget->evaluations(dimension) : 0);
    if (cell.budget > limits::budget) refuse("the budget is beyond the limit of 1e15; correct it");
    if (!std::isnan(cell.optimum)) return cell;
    cell.optimum = row.real_number("optimum", options_.values_are_errors ? 0 : not_a_number);
    if (!row.text("direction").empty()) cell.direction = parse_direction(row.text("direction"));
    return cell;
  }

  Run run_of(const Fields& row, const Cell& cell) const {
    Run run;
    run.seed = row.count("seed", 0);
    run.evaluations = row.count("evaluations", cell.budget);
    run.last_improvement = row.count("last_improvement", 0);
    run.solved_at = row.count("solved_at", 0);
    run.nan_evaluations = row.count("nan_evaluations", 0);
    run.outside_evaluations = row.count("outside_evaluations", 0);
    run.note = shortened(row.text("note"), 4000);
    run.seconds = row.real_number("seconds", not_a_number);
    run.violation = row.real_number("violation", 0);
    if (!(run.violation >= 0)) refuse("the violation is {}; allowed: 0 or more", run.violation);
    run.best_value = row.real_number("best_value", not_a_number);

    const std::string status = lower_case(row.text("status"));
    if (!status.empty() && status != "ok" && status != "failed") refuse_unknown("status", status, {"ok", "failed"});
    if (status != "failed" && row.text("best_value").empty())
      refuse("best_value is empty; fill it in, or write NaN for a run that failed");
    if (status == "failed" || std::isnan(run.best_value)) {
      run.failure = row.text("failure").empty() ? "imported as failed" : printable(shortened(row.text("failure"), 400));
    }
    run.infer_ending(cell.budget);
    if (run.failed() && (row.text("ending") == "crash" || row.text("ending") == "timeout"))
      run.ending = row.text("ending");
    if (run.failed()) return run;
    const double given = run.best_value;
    if (options_.values_are_errors) run.best_value = cell.maximises() ? cell.optimum - given : cell.optimum + given;
    if (run.is_feasible()) run.error = options_.values_are_errors ? given : cell.error_of(given);
    check_error(row, cell, run);
    return run;
  }

  /// Errors in place of values would look like fine results on a function with a bias, and must not pass.
  static void check_error(const Fields& row, const Cell& cell, Run& run) {
    const double slack = 1e-3 * std::abs(cell.optimum) + 1e-8;  // For rounded digits.
    if (run.error < -slack) {
      refuse("{} is better than the optimum of {}, {}; if best_value holds errors, pass --errors", run.best_value,
             printable(cell.problem), cell.optimum);
    }
    const double stated = row.real_number("error", not_a_number);
    if (std::isnan(stated) || !run.is_feasible()) return;
    if (std::abs(stated - run.error) > slack + 1e-3 * std::abs(stated)) {
      refuse("the error {} does not fit best_value, which is {} from the optimum; correct one, or remove the column",
             stated, run.error);
    }
    run.error = stated;
  }

  const Catalog& catalog_;
  const ImportRules& options_;
  std::map<CellKey, Cell> problems_;
  std::map<std::string, std::string> algorithm_spellings_, problem_spellings_;
};

void check_columns(const CsvReader& csv) {
  std::vector<std::string> ignored;
  for (const std::string& column : csv.columns()) {
    const auto has = [&](const std::vector<std::string>& names) { return std::ranges::count(names, column); };
    if (has(required_columns) + has(real_columns) + has(other_columns) == 0) {
      if (!column.empty()) ignored.push_back(in_quotes(column));
    } else if (has(csv.columns()) > 1) {
      refuse("{}: the column {} is there twice; keep one", csv.place(), column);
    }
  }
  if (!ignored.empty()) tell("note: these columns are not imported: {}", join(ignored));
}

}  // namespace

Archive read_results(File file, const Catalog& catalog, const ImportRules& options) {
  const std::string name = file.name();
  CsvReader csv(std::move(file), required_columns);
  check_columns(csv);
  NumberReader numbers(options.decimal_mark, csv.separator());
  Importer importer(catalog, options);

  // Rows wait until one of them has shown the decimal mark.
  std::vector<std::pair<std::string, std::vector<std::string>>> waiting;
  const auto import_waiting = [&] {
    for (const auto& entry : waiting)
      within(entry.first, [&] { importer.add({csv.columns(), entry.second, numbers}); });
    waiting.clear();
  };
  for (uint64_t rows = 1; auto row = csv.next(); ++rows) {
    if (rows > limits::runs) refuse("{} has more than the limit of {} runs; split it", name, limits::runs);
    for (const std::string& column : real_columns)
      numbers.learn_from(Fields(csv.columns(), *row, numbers).text(column));
    waiting.emplace_back(csv.place(), std::move(*row));
    if (numbers.knows_mark()) import_waiting();
  }
  import_waiting();
  if (importer.archive.cells.empty()) refuse("{} has a header but no runs; add a row for each", name);
  return std::move(importer.archive);
}

}  // namespace rookery
