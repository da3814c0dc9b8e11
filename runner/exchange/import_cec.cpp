// The competitions' result files: errors, with a row per mark and a column per run, or the other way round.
#include <algorithm>
#include <cmath>
#include <filesystem>

#include "problems/protocols.hpp"
#include "runner/archive/selection.hpp"
#include "runner/exchange/cec_files.hpp"
#include "runner/exchange/findings.hpp"
#include "runner/exchange/json_input.hpp"
#include "runner/exchange/sheet.hpp"
#include "runner/exchange/vocabulary.hpp"
#include "runner/plan/limits.hpp"

namespace rookery::importing {
namespace {

using Numbers = std::vector<std::vector<double>>;

/// What the path of a matrix says.
struct MatrixName {
  std::string algorithm, suite;
  uint64_t function = 0, dimension = 0;
  std::string options = {};  ///< Of CEC2021's setting.
};

/// From the end of names such as ALG_1_10, ALG_F1_D10, ALG_10D_F1 and ALG_CEC26_SOP_F1_Min_EV.
MatrixName matrix_name(const std::string& path) {
  const std::filesystem::path whole = std::filesystem::absolute(path).lexically_normal();
  MatrixName name{whole.stem().string(), ""};
  std::vector<uint64_t> bare;  // From the last to the first.
  while (!name.algorithm.empty()) {
    const size_t gap = name.algorithm.find_last_of("_- #");
    const std::string word = name.algorithm.substr(gap + 1);
    const std::string rest = name.algorithm.substr(0, gap == std::string::npos ? 0 : gap);
    const auto function = function_named(word);
    const bool is_bare = !word.empty() && word.size() < 4 && word.find_first_not_of("0123456789") == std::string::npos;
    const size_t known = bare.size() + (name.function != 0 ? 1 : 0) + (name.dimension != 0 ? 1 : 0);
    if (is_bare && known < 2) {
      bare.push_back(parse_count(word).value_or(0));
    } else if (!is_bare && function && function->title.empty() && !parse_count(word) && name.function == 0 &&
               known < 2) {
      name.function = function->number;
    } else if (dimension_named(word) && name.dimension == 0 && known < 2) {
      name.dimension = dimension_named(word).value_or(0);
    } else if (!word.empty() && !is_among(lower_case(word), "min ev sop f d dim func") &&
               !(lower_case(word).starts_with("cec") && word.size() <= 7 && !competition_named(word).empty())) {
      break;
    }
    name.algorithm = rest;
  }
  if (name.function == 0 && !bare.empty()) {
    name.function = bare.back();
    bare.pop_back();
  }
  if (name.dimension == 0 && !bare.empty()) name.dimension = bare.front();
  // As in ALG_(011)_1_10.
  if (const size_t open = name.algorithm.rfind("_("); open != std::string::npos && open + 6 == name.algorithm.size() &&
                                                      name.algorithm.find_first_not_of("01", open + 2) == open + 5) {
    for (const auto& [place, off] : {std::pair{2U, ":bias=off"}, {3U, ":shift=off"}, {4U, ":rotation=off"}})
      name.options += name.algorithm[open + place] == '0' ? off : "";
    name.algorithm.resize(open);
    name.suite = "cec2021";
  }
  // The nearest part of the path counts.
  uint64_t of_folder = 0;
  for (const std::filesystem::path& part : whole) {
    if (const std::string suite = competition_named(part.string()); !suite.empty()) name.suite = suite;
    of_folder = dimension_named(part.string()).value_or(of_folder);
  }
  if (name.dimension == 0) name.dimension = of_folder;
  return name;
}

Numbers transposed(const Numbers& numbers) {
  Numbers result(numbers.front().size());
  for (const std::vector<double>& row : numbers) {
    for (size_t j = 0; j < row.size(); ++j) result[j].push_back(row[j]);
  }
  return result;
}

/// Without headers, labels, and rows or columns that are labelled as statistics.
Numbers numbers_in(const Text& text, const Sheet& sheet) {
  Numbers numbers;
  std::vector<std::string> header;
  const auto is_number = [](const std::string& field) { return printed_result(field).has_value(); };
  const size_t labelled =
      std::ranges::count_if(sheet.rows, [&](const TextRow& row) { return !is_number(row.fields[0]); });
  const bool has_labels = 2 * labelled > sheet.rows.size();
  for (const TextRow& row : sheet.rows) {
    std::vector<std::string> fields = row.fields;
    while (fields.back().empty()) fields.pop_back();
    const size_t count = std::ranges::count_if(fields, is_number);
    const bool numbers_runs =
        fields.size() > 2 && !is_number(fields[0]) && is_among(fields[1] + "," + fields[2], "0,1 1,2");
    const bool is_title =
        count == 0 || 2 * count + 1 < std::max(fields.size(), sheet.separator == ' ' ? 0 : sheet.width) ||
        fields[0] == "#" || fields[0].starts_with('%') || std::ranges::find_if(fields, is_number) - fields.begin() > 1;
    if (numbers.empty() && (is_title || numbers_runs)) {
      header = fields;
      continue;
    }
    const Statistic statistic = statistic_named(fields[0]);
    if (count == 0 || (statistic != Statistic::none && statistic != Statistic::budget)) continue;
    const size_t first = !is_number(fields[0]) && (has_labels || plain_word(fields[0]) == "feterm") ? 1 : 0;
    within(text.place(row.line), [&] {
      std::vector<double>& values = numbers.emplace_back();
      for (size_t j = first; j < fields.size(); ++j) {
        if (header.size() == fields.size() && statistic_named(header[j]) != Statistic::none) continue;
        const auto result = printed_result(fields[j]);
        if (!result || !result->deviation.empty() || result->has_marks)
          refuse("{} is not a number; correct it", in_quotes(fields[j]));
        values.push_back(sheet.numbers.real_number(result->number));
      }
      if (values.size() != numbers.front().size() || values.empty())
        refuse("the row has {}, and the first has {}; complete the matrix", counted(values.size(), "number"),
               numbers.front().size());
    });
  }
  return numbers;
}

bool counts_upwards(const std::vector<double>& numbers, size_t length) {
  const auto end = numbers.begin() + static_cast<ptrdiff_t>(std::min(length, numbers.size()));
  return numbers.size() > 1 && std::adjacent_find(numbers.begin(), end, std::greater_equal()) == end;
}

/// One way to read a matrix.
struct Arrangement {
  Numbers runs;  ///< The errors at the marks, and then FEterm if there is one.
  size_t marks = 0;
  bool has_stops = false;
  std::vector<double> axis = {};  ///< The file's own marks, in any unit.
  size_t rises = 0;
};

std::optional<Arrangement> arrange(Numbers runs, const std::string& suite) {
  const auto fits = [&](size_t count) {
    if (suite >= "cec2020") return count == 16 || count == 17;
    return count == 11 || count == 14 || (suite == "cec2017" && (count == 1000 || count == 1001));
  };
  // A first row may number the runs, and a first column may hold the marks.
  std::vector<double> numbering = transposed(runs).front();
  if (numbering.size() > 2 && numbering[0] == 0 && numbering[1] == 0) numbering.erase(numbering.begin());
  if (counts_upwards(numbering, numbering.size()) &&
      numbering.back() - numbering.front() + 1 == real(numbering.size()) && numbering.front() <= 1 &&
      fits(runs.front().size() - 1)) {
    for (std::vector<double>& run : runs) run.erase(run.begin());
  }
  const size_t length = runs.front().size();
  if (!fits(length)) return std::nullopt;
  Arrangement found{std::move(runs), length == 17 || length == 1001 ? length - 1 : length, length == 17};
  // The errors after initialisation have no stated evaluation.
  for (std::vector<double>& run : found.runs) {
    if (length == 1001) run.erase(run.begin());
  }
  if (found.runs.size() > 1 && counts_upwards(found.runs.front(), found.marks)) {
    found.axis = found.runs.front();
    found.runs.erase(found.runs.begin());
  }
  for (const std::vector<double>& run : found.runs) {
    for (size_t k = 1; k < found.marks; ++k) found.rises += run[k] > std::max(run[k - 1], solved_error) ? 1 : 0;
  }
  return found;
}

/// The way round that has the suite's number of marks, and in which errors do not rise.
Arrangement arrangement_of(const Numbers& numbers, const std::string& suite, const std::string& file) {
  const auto share = [](const Arrangement& each) { return real(each.rises) / real(each.runs.size() * each.marks); };
  std::optional<Arrangement> best = arrange(transposed(numbers), suite);
  std::optional<Arrangement> other = arrange(numbers, suite);
  if (!best || (other && share(*other) < share(*best))) best = std::move(other);
  if (!best) {
    refuse(
        "it has {} by {} numbers, but a run of {} has {} marks{}; check --suite, or pass --layout wide for final "
        "results alone",
        numbers.size(), numbers.front().size(), suite, usual_mark_count(suite),
        suite == "cec2017"   ? " or 1000"
        : suite == "cec2022" ? " and FEterm"
                             : "");
  }
  if (share(*best) > 0.1)
    refuse("its errors rise from mark to mark, so they are not the best so far; check --suite and --layout");
  if (best->rises > 0)
    tell("warning: {}: the error rises at {}, which the best so far cannot do", file, counted(best->rises, "mark"));
  return *best;
}

uint64_t protocol_budget(const std::string& suite, uint64_t dimension) {
  if (suite < "cec2020") return 10'000 * dimension;
  const Protocol* const protocol = find_protocol(suite);
  const std::optional<uint64_t> budget = protocol != nullptr ? protocol->budget_at(dimension) : std::nullopt;
  if (!budget) refuse("{} has no budget for D = {}; pass --budget", suite, dimension);
  return *budget;
}

/// The competition's budget, unless the file shows another: in its own marks, or as FEterm of the unsolved runs.
uint64_t budget_of(const Arrangement& matrix, const std::string& suite, uint64_t dimension, const std::string& file) {
  double shown = matrix.axis.empty() || matrix.axis[matrix.marks - 1] <= 1001 ? 0 : matrix.axis[matrix.marks - 1];
  for (const std::vector<double>& run : matrix.runs) {
    if (matrix.has_stops && run[matrix.marks - 1] > solved_error) shown = std::max(shown, run.back());
  }
  const uint64_t usual = protocol_budget(suite, dimension);
  if (!(shown >= 1 && shown <= real(limits::budget)) || std::abs(shown / real(usual) - 1) < 0.01) return usual;
  tell("warning: {} shows a budget of {}, and not the competition's {}; --budget overrules it", file, shown, usual);
  return static_cast<uint64_t>(shown);
}

void add_run(const Arrangement& matrix, const std::string& suite, const std::vector<double>& errors, Finding& found) {
  found.marks = cec_marks(suite, matrix.marks, found.cell.dimension, found.cell.budget);
  // CEC2022 writes a solved run as 1e-8, and the others as 0.
  for (size_t k = 0; k < matrix.marks; ++k) found.course[found.marks[k]] = errors[k] == solved_error ? 0 : errors[k];
  found.run.best_value = found.course.rbegin()->second;
  if (!matrix.has_stops) return;
  const double stop = errors.back();
  if (!(stop >= 0) || stop != std::floor(stop) || stop > 1.01 * real(found.cell.budget))
    refuse("the 17th number of a run is {}, but FEterm is a count within the budget; check --suite and --budget", stop);
  if (!(found.run.best_value <= solved_error) || stop == 0) return;
  found.run.solved_at = std::min(static_cast<uint64_t>(stop), found.cell.budget);
  found.course.try_emplace(found.run.solved_at, found.run.best_value);
}

/// Takes what Rookery's export has noted of the file, and returns the seeds.
std::vector<uint64_t> recall_export(Finding& found) {
  const std::string path = beside(found.file, cec_index_name);
  if (!path_exists(path)) return {};
  return with_json(Text(File::to_read(path)), [&](const nlohmann::json& index) {
    const auto entry = index.find(std::filesystem::path(found.file).filename().string());
    if (entry == index.end()) return std::vector<uint64_t>{};
    recall_cell(*entry, found);
    return entry->at("seeds").get<std::vector<uint64_t>>();
  });
}

/// From the name of the file and from the rules. Returns the suite.
std::string name_cell(const MatrixName& name, const Numbers& numbers, const ImportRules& rules, Finding& found) {
  std::string suite = !rules.problem.empty() ? competition_named(rules.problem)
                      : !rules.suite.empty() ? competition_named(rules.suite)
                                             : name.suite;
  if (suite.empty()) {
    refuse("nothing says which competition this matrix is from; pass it as in --suite cec2017, or --suite cec2022");
  }
  if (suite == "cec2019" || suite == "cec2006")
    refuse("the files of {} hold no matrix of errors; import a table of final results instead", suite);
  const bool is_long = std::max(numbers.size(), numbers.front().size()) >= 1000;
  if (are_other_competitions(suite, name.suite))
    tell("warning: the path {} speaks of {}, and the file is read as {}", found.file, name.suite, suite);
  suite = suite_of_competition(suite);
  if (is_long) found.usual_numbering = Numbering::report;
  if (name.function == 0 && rules.problem.empty())
    refuse("the name has no function, as ALG_1_10.txt has; rename the file, or pass --problem");
  if (name.function != 0 && !rules.problem.empty() && function_number(lower_case(rules.problem)) != name.function)
    refuse("the name says function {}, and --problem says {}; pass --suite instead", name.function,
           in_quotes(rules.problem));
  found.cell.algorithm = name.algorithm;
  found.cell.problem = rules.problem.empty() ? fmt::format("{} F{}", suite, name.function) : rules.problem;
  if (!name.options.empty() && rules.problem.empty())
    found.cell.problem = fmt::format("{}/f{}{}", suite, name.function, name.options);
  found.cell.dimension = name.dimension != 0    ? name.dimension
                         : rules.dimension != 0 ? rules.dimension
                         : is_long              ? 30
                                                : 0;
  if (found.cell.dimension == 0) refuse("the name has no dimension, as ALG_1_10.txt has; pass --dimension");
  return suite;
}

}  // namespace

bool read_cec_matrix(const Text& text, const ImportRules& rules, Findings& findings) {
  const MatrixName name = matrix_name(text.name);
  Finding common;
  common.file = text.name;
  common.layout = Layout::cec;
  common.quantity = Quantity::errors;
  common.has_seed = true;
  const std::vector<uint64_t> seeds = recall_export(common);
  common.is_quantity_assumed = !common.is_exported;
  const bool is_meant = rules.layout == Layout::cec || common.is_exported;
  if (!is_meant && name.function == 0) return false;
  const Sheet sheet(text, rules.decimal_mark);
  const auto names_results = [](const TextRow& row) {
    return row.fields.size() > 1 &&
           ((function_named(row.fields[0]) && !printed_result(row.fields[0])) ||
            role_named(row.fields[0]) == Role::problem || role_named(row.fields[0]) == Role::algorithm);
  };
  constexpr size_t fewest_marks = 11;
  if (!is_meant &&
      (std::max(sheet.rows.size(), sheet.width) < fewest_marks || std::ranges::any_of(sheet.rows, names_results)))
    return false;
  const Numbers numbers = numbers_in(text, sheet);
  if (numbers.empty() && !is_meant) return false;
  if (numbers.empty()) refuse("{} has no rows of numbers; check that it is the right file", text.name);

  within(text.name, [&] {
    const std::string suite =
        common.is_exported ? suite_of(common.cell.problem) : name_cell(name, numbers, rules, common);
    const Arrangement matrix = arrangement_of(numbers, suite, text.name);
    Cell& cell = common.cell;
    if (common.is_exported && seeds.size() != matrix.runs.size())
      refuse("it has {}, and {} beside it lists {}; remove that file", counted(matrix.runs.size(), "run"),
             cec_index_name, seeds.size());
    if (!common.is_exported)
      cell.budget = rules.budget ? rules.budget->evaluations(cell.dimension)
                                 : budget_of(matrix, suite, cell.dimension, text.name);
    for (size_t r = 0; r < matrix.runs.size(); ++r) {
      Finding& found = findings.emplace_back(common);
      found.run.seed = common.is_exported ? seeds[r] : r + 1;
      add_run(matrix, suite, matrix.runs[r], found);
    }
  });
  return true;
}

}  // namespace rookery::importing
