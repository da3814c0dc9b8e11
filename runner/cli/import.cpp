#include "runner/commands/import.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status import_results(const Arguments& arguments, const Monitor& monitor) {
  commands::ImportOptions options{arguments.operands[0],
                                  arguments.required("output"),
                                  {.values_are_errors = arguments.has("errors"), .budget = block_of(arguments).budget},
                                  code_of(arguments),
                                  !arguments.has("no-lock")};
  if (const auto mark = arguments.value("decimal")) options.rules.decimal_mark = commands::parse_decimal_mark(*mark);
  return show(commands::import_results(options, monitor));
}

}  // namespace

Command import_command() {
  return {"import",
          "RESULTS.csv -o ARCHIVE [options]",
          1,
          1,
          "Add results from another program to an archive",
          {{"output,o", "FILE", "The archive, new or existing"},
           {"errors", nullptr, "best_value holds errors, not function values"},
           {"budget", "N", "For rows without one: 50000 or 10000D"},
           {"decimal", "MARK", "point or comma, where the file leaves it open"},
           no_lock_option},
          R"(
The file has a row per run, with the columns algorithm, problem, dimension, seed and best_value. The other columns of
`rookery inspect --runs`, and direction and optimum, are optional.

Example:
  rookery import matlab.csv --budget 10000D -o out.h5
)",
          import_results};
}

}  // namespace rookery::cli
