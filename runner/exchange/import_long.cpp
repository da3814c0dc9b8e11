// Tables with a row for each observation: runs from any program, and Rookery's own export to csv.
#include <algorithm>
#include <cmath>

#include "runner/exchange/findings.hpp"
#include "runner/exchange/vocabulary.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

using Names = std::vector<std::string>;

const Names key_columns = {"algorithm", "problem", "dimension", "seed"};
const Names real_columns = {"best_value", "error", "violation", "seconds", "optimum", "tolerance"};
const Names run_columns = {"algorithm", "problem",   "dimension",       "seed",        "best_value",
                           "error",     "violation", "seconds",         "optimum",     "budget",
                           "status",    "failure",   "evaluations",     "solved_at",   "last_improvement",
                           "direction", "launch",    "nan_evaluations", "ending",      "outside_evaluations",
                           "recorded",  "note",      "tolerance",       "succeeded_at"};

/// One row, read by its columns' names. A column that the file lacks is empty.
class Fields {
 public:
  Fields(const Names& columns, const Names& row, const NumberReader& numbers)
      : columns_(columns), row_(row), numbers_(numbers) {}

  bool has(const std::string& column) const { return std::ranges::count(columns_, column) > 0; }
  std::string text(const std::string& column) const {
    const size_t j = std::ranges::find(columns_, column) - columns_.begin();
    return j < columns_.size() && j < row_.size() ? without_formula_guard(row_[j]) : "";
  }
  double real_number(const std::string& column, double otherwise = not_a_number) const {
    return text(column).empty() ? otherwise : within(column, [&] { return numbers_.real_number(text(column)); });
  }
  uint64_t count(const std::string& column) const {
    return text(column).empty() ? 0 : within(column, [&] { return numbers_.count(text(column)); });
  }
  CellKey key() const {
    const auto named = dimension_named(text("dimension"));
    const uint64_t dimension = named ? *named : count("dimension");
    if (has("dimension")) parse_count_within("dimension", std::to_string(dimension), 1, largest_dimension);
    return {text("algorithm"), text("problem"), dimension};
  }

 private:
  const Names& columns_;
  const Names& row_;
  const NumberReader& numbers_;
};

/// The column for which a heading is another name; empty if there is none.
std::string column_meant(const std::string& heading) {
  const Role role = role_named(heading);
  const std::string word = plain_word(heading);
  if (role == Role::algorithm) return "algorithm";
  if (role == Role::problem || word == "f") return "problem";
  if (role == Role::dimension) return "dimension";
  if (role == Role::run) return "seed";
  if (is_among(word,
               "fitness value best bestfitness bestf fbest bestcost cost objective objectivevalue result score "
               "bestscore fval fx finalvalue finalfitness fitnessvalue functionvalue besty bestsofar gbest"))
    return "best_value";
  if (is_among(word, "err finalerror besterror errorvalue")) return "error";
  if (is_among(word, "fes nfe nfes nfev evals")) return "evaluations";
  return statistic_named(heading) == Statistic::budget ? "budget" : "";
}

struct Header {
  size_t line = 0;
  char separator = ',';
  Names headings;
  Names columns;  ///< What each heading stands for; empty if it is not imported.

  Header(const Text& text, size_t at, char between, const NamePairs& chosen)
      : line(at), separator(between), headings(split_line(text.lines[at], between)), columns(headings.size()) {
    const auto assign = [&](const auto& column_of) {
      const Names taken = columns;
      for (size_t j = 0; j < headings.size(); ++j) {
        const std::string column = column_of(headings[j]);
        if (columns[j].empty() && std::ranges::count(taken, column) == 0) columns[j] = column;
      }
    };
    assign([&](const std::string& heading) {
      const auto pair =
          std::ranges::find(chosen, lower_case(heading), [](const auto& each) { return lower_case(each.second); });
      return pair == chosen.end() ? "" : pair->first;
    });
    assign([](const std::string& heading) {
      const std::string name = replaced(replaced(lower_case(heading), "-", "_"), " ", "_");
      return std::ranges::count(run_columns, name) > 0 ? name : "";
    });
    assign(column_meant);
  }

  bool has(const std::string& column) const { return std::ranges::count(columns, column) > 0; }
  size_t keys() const {
    return std::ranges::count_if(key_columns, [&](const std::string& key) { return has(key); });
  }
  bool has_result() const { return has("best_value") || has("error"); }
  /// A table of means often has a column Best too.
  bool has_means() const { return !has("seed") && std::ranges::count(headings, Statistic::mean, statistic_named) > 0; }
};

/// The first line that names the most of a long table's columns.
std::optional<Header> likeliest_header(const Text& text, const NamePairs& chosen) {
  constexpr size_t most_lines_above = 100;
  const auto merit = [](const Header& header) { return header.keys() + (header.has_result() ? 2 : 0); };
  std::optional<Header> best;
  for (size_t line = 0; line < std::min(text.lines.size(), most_lines_above); ++line) {
    for (const char separator : {',', ';', '\t', ' '}) {
      Header header(text, line, separator, chosen);
      // Blanks would make a header of a title.
      if (separator == ' ' &&
          (text.lines[line].find_first_of(",;\t") != std::string::npos || line + 1 == text.lines.size() ||
           split_line(text.lines[line + 1], ' ').size() != header.headings.size()))
        continue;
      if (header.keys() > 0 && (!best || merit(header) > merit(*best))) best = std::move(header);
      if (best && best->keys() == key_columns.size() && best->has_result()) return best;
    }
  }
  return best;
}

void for_each_record(const Text& text, const Header& header, const std::function<void(TextRow)>& take) {
  const Names& headings = header.headings;
  for_each_row(text, header.separator, header.line + 1, [&](TextRow row) {
    Names& fields = row.fields;
    while (fields.size() > headings.size() && fields.back().empty()) fields.pop_back();
    while (fields.size() < headings.size() && headings[fields.size()].empty()) fields.emplace_back();
    bool overflows = fields.size() > headings.size();
    for (size_t end = std::min(headings.size(), fields.size()); end > 0 && headings[end - 1].empty(); --end)
      overflows = overflows || !fields[end - 1].empty();
    if (overflows || fields.size() < headings.size()) {
      refuse("{}: the row has {}, and the header names {}; quote a field that holds the separator",
             text.place(row.line), counted(fields.size(), "field"), headings.size() - std::ranges::count(headings, ""));
    }
    if (fields != headings) take(std::move(row));  // Files that were joined repeat their header.
  });
}

void check_columns(const Text& text, const Header& header, const NamePairs& chosen) {
  const std::string place = text.place(header.line);
  for (const auto& [column, heading] : chosen) {
    if (std::ranges::count(run_columns, column) == 0) refuse_unknown("column", column, run_columns);
    if (std::ranges::count(header.headings, lower_case(heading), lower_case) == 0)
      refuse("{}: the header has no column {}; correct --column", place, in_quotes(heading));
  }
  Names ignored;
  for (size_t j = 0; j < header.columns.size(); ++j) {
    const std::string& column = header.columns[j];
    if (column.empty() && !header.headings[j].empty()) ignored.push_back(in_quotes(header.headings[j]));
    if (!column.empty() && std::ranges::count(header.columns, column) > 1) {
      refuse("{}: the column {} is there twice; keep one, or choose as in --column {}={}", place, column, column,
             printable(header.headings[j]));
    }
    const Role role = role_named(header.headings[j]);
    if (column.empty() && !header.has("seed") && (role == Role::time || role == Role::statistic)) {
      refuse("{}: with the column {} and none for the run, the rows may not be runs; add a column seed", place,
             in_quotes(header.headings[j]));
    }
  }
  if (!ignored.empty()) tell("note: these columns are not imported: {}", join(ignored));
}

void describe_cell(const Fields& row, Cell& cell) {
  static_cast<CellKey&>(cell) = row.key();
  cell.budget = row.count("budget");
  cell.optimum = row.real_number("optimum");
  if (!row.text("direction").empty()) cell.direction = parse_direction(row.text("direction"));
}

Run run_in(const Fields& row, const std::string& result) {
  Run run;
  const auto named = run_named(row.text("seed"));
  run.seed = named ? *named : row.count("seed");
  run.evaluations = row.count("evaluations");
  run.last_improvement = row.count("last_improvement");
  run.solved_at = row.count("solved_at");
  run.nan_evaluations = row.count("nan_evaluations");
  run.outside_evaluations = row.count("outside_evaluations");
  run.note = shortened(row.text("note"), 4000);
  run.seconds = row.real_number("seconds");
  run.violation = row.real_number("violation", 0);
  if (!(run.violation >= 0)) refuse("the violation is {}; allowed: 0 or more", run.violation);
  run.tolerance = row.real_number("tolerance", feasibility_tolerance);
  if (!(run.tolerance >= 0)) refuse("the tolerance is {}; allowed: 0 or more", run.tolerance);
  run.succeeded_at = row.count("succeeded_at");
  run.best_value = row.real_number(result);
  if (result != "error") run.error = row.real_number("error");

  const std::string status = lower_case(row.text("status"));
  if (!status.empty() && status != "ok" && status != "failed") refuse_unknown("status", status, {"ok", "failed"});
  if (status != "failed" && row.text(result).empty())
    refuse("{} is empty; fill it in, or write NaN for a run that failed", result);
  if (status == "failed" || std::isnan(run.best_value))
    run.failure = row.text("failure").empty() ? "imported as failed" : printable(shortened(row.text("failure"), 400));
  run.ending = row.text("ending");
  if (run.ending == "summary")
    refuse("this row is a published mean, not a run; import the folder of `rookery export --to csv` instead");
  return run;
}

void read_runs_under(const Header& header, const Text& text, const ImportRules& rules, Findings& findings) {
  check_columns(text, header, rules.column_names);
  NumberReader numbers(rules.decimal_mark, header.separator);
  for_each_record(text, header, [&](const TextRow& row) {
    if (numbers.knows_mark()) return;
    for (const std::string& column : real_columns)
      numbers.learn_from(Fields(header.columns, row.fields, numbers).text(column));
  });
  const std::string result = header.has("best_value") ? "best_value" : "error";
  const std::string& heading = header.headings[std::ranges::find(header.columns, result) - header.columns.begin()];
  Finding common;
  common.file = text.name;
  common.layout = Layout::long_table;
  common.has_seed = header.has("seed");
  common.quantity = result == "error" ? Quantity::errors : quantity_named(heading);
  common.is_quantity_assumed = plain_word(heading) == "bestvalue";
  if (common.is_quantity_assumed) common.quantity = Quantity::values;

  const size_t before = findings.size();
  for_each_record(text, header, [&](const TextRow& record) {
    if (findings.size() >= limits::runs)
      refuse("{} has more than the limit of {} runs; split it", text.name, limits::runs);
    const Fields row(header.columns, record.fields, numbers);
    Finding& found = findings.emplace_back(common);
    found.line = record.line;
    within(found.place(), [&] {
      for (const std::string& column : key_columns) {
        if (row.has(column) && row.text(column).empty()) refuse("{} is empty; fill it in on every row", column);
      }
      if (!row.has("seed") && std::ranges::count(record.fields, Statistic::mean, statistic_named) > 0)
        refuse("this row is a mean, not a run; remove it, or pass --layout summary");
      describe_cell(row, found.cell);
      found.run = run_in(row, result);
    });
  });
  if (findings.size() == before) refuse("{} has a header but no runs; add a row for each", text.name);
}

/// The rows of one of the export's further files, if it is there.
void for_each_exported(const std::string& path, const std::function<void(const Fields&)>& take) {
  if (!path_exists(path)) return;
  const Text text(File::to_read(path));
  if (text.lines.empty()) refuse("{} is empty; export it again", path);
  const Header header(text, 0, ',', {});
  const NumberReader numbers('.', ',');
  for_each_record(text, header, [&](const TextRow& row) {
    within(text.place(row.line), [&] { take({header.headings, row.fields, numbers}); });
  });
}

}  // namespace

bool read_long_table(const Text& text, const ImportRules& rules, Findings& findings) {
  const std::optional<Header> header = likeliest_header(text, rules.column_names);
  const bool is_meant = rules.layout == Layout::long_table || !rules.column_names.empty();
  if (header && header->has_result() && (is_meant || !header->has_means())) {
    // Best and Worst in a block of statistics are not runs.
    const bool has_statistics = std::ranges::count(header->headings, Statistic::deviation, statistic_named) > 0;
    if (has_statistics && !header->has("seed") && !is_meant) return false;
    read_runs_under(*header, text, rules, findings);
    return true;
  }
  if (header && (is_meant || header->keys() == key_columns.size())) {
    refuse("{}: the header lacks best_value; name the column of the results as in --column best_value={}",
           text.place(header->line), printable(header->headings.back()));
  }
  if (is_meant) refuse("{} has no header; give it one with the columns {}, best_value", text.name, join(key_columns));
  return false;
}

void read_csv_export(const std::string& folder, Findings& findings) {
  const size_t first = findings.size();
  const Text table(File::to_read(folder + "/runs.csv"));
  if (table.lines.size() > 1) read_long_table(table, {.decimal_mark = '.', .layout = Layout::long_table}, findings);
  std::map<CellKey, std::map<uint64_t, Finding*>> runs;
  for (size_t i = first; i < findings.size(); ++i) {
    findings[i].layout = Layout::csv_export;
    findings[i].is_exported = true;
    runs[findings[i].cell][findings[i].run.seed] = &findings[i];
  }
  for_each_exported(folder + "/cells.csv", [&](const Fields& row) {
    for (const auto& [seed, found] : runs[row.key()]) describe_cell(row, found->cell);
    if (row.count("summary_runs") == 0) return;
    Finding& found = findings.emplace_back();
    found.file = folder + "/cells.csv";
    found.layout = Layout::csv_export;
    found.is_exported = true;
    found.quantity = Quantity::values;
    describe_cell(row, found.cell);
    found.cell.summary_runs = row.count("summary_runs");
    found.cell.summary_deviation = row.real_number("summary_deviation");
    found.run.best_value = row.real_number("summary_value");
    found.run.error = row.real_number("summary_error");
  });
  // Rows of runs that were taken out of runs.csv are passed over.
  const auto for_each_of_run = [&](const char* name, const auto& take) {
    for_each_exported(folder + name, [&](const Fields& row) {
      const auto& of_cell = runs[row.key()];
      if (const auto found = of_cell.find(row.count("seed")); found != of_cell.end()) take(row, *found->second);
    });
  };
  for_each_of_run("/curves.csv", [](const Fields& row, Finding& found) {
    found.marks.push_back(row.count("evaluations"));
    found.course[found.marks.back()] = row.real_number("best_value");
  });
  for_each_of_run("/targets.csv", [](const Fields& row, Finding& found) {
    found.course[row.count("evaluations")] = row.real_number("best_value");
  });
  for_each_of_run("/points.csv", [](const Fields& row, Finding& found) { found.x.push_back(row.real_number("x")); });
}

}  // namespace rookery::importing
