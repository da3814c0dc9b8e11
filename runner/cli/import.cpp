#include <algorithm>

#include "runner/cli/commands.hpp"
#include "runner/cli/import_options.hpp"
#include "runner/cli/options.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

/// "a=b,c=d", in one flag or several. The old name may be that of a logged instance, with an '=' of its own.
importing::NamePairs pairs_of(const Arguments& arguments, const char* option, const char* example) {
  importing::NamePairs pairs;
  for (const std::string& text : arguments.each(option)) {
    const std::vector<std::string> pieces = split(text, ',');
    const bool is_list =
        std::ranges::all_of(pieces, [](const auto& piece) { return piece.find('=') != std::string::npos; });
    for (const std::string& pair : is_list ? pieces : std::vector{text}) {
      size_t sign = pair.find('=');
      if (pair.substr(0, sign).ends_with(":instance")) sign = pair.find('=', sign + 1);
      if (sign == std::string::npos || sign == 0 || sign + 1 == pair.size())
        refuse("--{} cannot be {}; write it as in {}", option, in_quotes(pair), example);
      pairs.emplace_back(trim(pair.substr(0, sign)), trim(pair.substr(sign + 1)));
    }
  }
  return pairs;
}

std::string word_of(const Arguments& arguments, const char* option, const char* kind,
                    const std::vector<std::string>& allowed) {
  std::string word = lower_case(arguments.value(option).value_or(""));
  if (arguments.has(option) && std::ranges::count(allowed, word) == 0) refuse_unknown(kind, word, allowed);
  return word;
}

Status import_results(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  return show(commands::import_results(import_options_of(arguments), monitor), format);
}

}  // namespace

commands::ImportOptions import_options_of(const Arguments& arguments) {
  if (arguments.has("errors") && arguments.has("values")) refuse("--errors and --values are both given; keep one");
  importing::ImportRules rules{
      .algorithm = arguments.value("algorithm").value_or(""),
      .problem = arguments.value("problem").value_or(""),
      .suite = arguments.value("suite").value_or(""),
      .problem_names = pairs_of(arguments, "map", "Sphere=classic/f1"),
      .column_names = pairs_of(arguments, "column", "best_value=Fitness"),
      .across = word_of(arguments, "columns", "kind of column", {"problems", "algorithms", "runs"})};
  if (arguments.has("errors")) rules.quantity = importing::Quantity::errors;
  if (arguments.has("values")) rules.quantity = importing::Quantity::values;
  if (const auto text = arguments.value("decimal")) rules.decimal_mark = commands::parse_decimal_mark(*text);
  if (const auto text = arguments.value("budget")) rules.budget = parse_budget(*text);
  if (const auto text = arguments.value("layout")) rules.layout = importing::parse_layout(*text);
  if (const auto text = arguments.value("runs"))
    rules.runs = parse_count_within("number of runs", *text, 1, limits::seeds);
  if (const auto text = arguments.value("dimension"))
    rules.dimension = parse_count_within("dimension", *text, 1, largest_dimension);
  const std::string numbering = word_of(arguments, "numbering", "numbering", {"code", "report"});
  if (!numbering.empty())
    rules.numbering = numbering == "code" ? importing::Numbering::code : importing::Numbering::report;
  const bool is_dry = arguments.has("dry-run");
  return {arguments.operands,
          is_dry ? arguments.value("output").value_or("") : arguments.required("output"),
          rules,
          code_of(arguments),
          !arguments.has("no-lock"),
          is_dry};
}

Command import_command() {
  return {"import",
          "FILE|FOLDER... -o ARCHIVE [options]",
          1,
          std::numeric_limits<size_t>::max(),
          "Add results from another program or a paper to an archive",
          {{"output,o", "FILE", "The archive, new or existing"},
           {"dry-run", nullptr, "Show how the files are read, and write nothing"},
           {"layout", "KIND", "long, wide, summary, cec, ioh, coco or csv; all but wide are recognised"},
           {"algorithm,a", "NAME", "For files without one, or another label for theirs"},
           {"problem,p", "NAME", "For files without one"},
           {"dimension,d", "D", "For files without one"},
           {"budget", "N", "For files without one: 50000 or 10000D"},
           {"runs", "N", "The number of runs behind published means"},
           {"errors", nullptr, "The numbers are errors"},
           {"values", nullptr, "The numbers are function values"},
           {"suite", "NAME", "The suite of names such as F1, and of competition files"},
           {"numbering", "KIND", "Of CEC2017: code (1 and 3 to 30) or report (1 to 29)"},
           {"map", "OLD=NEW", "The problem that a name stands for: Sphere=classic/f1"},
           {"column", "OURS=THEIRS", "What a long table calls a column: best_value=Cost"},
           {"columns", "KIND", "What the columns of a sheet are: problems, algorithms or runs"},
           {"decimal", "MARK", "point or comma, where the file leaves it open"},
           format_option,
           no_lock_option},
          R"(
A long table has a row per run, with the columns algorithm, problem, dimension, seed and best_value, or their usual
other names. A wide sheet has a column for each problem, algorithm or run. A summary has means and deviations. Folders
may hold competition files, logs of IOHprofiler or COCO, or what `rookery export` wrote.

Examples:
  rookery import matlab.csv --budget 10000D -o out.h5
  rookery import sheet.csv --layout wide --algorithm GWO --dimension 30 --suite classic -o out.h5
  rookery import table3.csv --suite cec2017 --dimension 30 --runs 51 --errors --dry-run
  rookery import entries/jSO --suite cec2017 -o out.h5
)",
          import_results};
}

}  // namespace rookery::cli
