#include "runner/commands/regress.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status regress(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  const commands::RegressOptions options{.baseline = arguments.operands[0],
                                         .candidate = arguments.operands.size() == 2 ? arguments.operands[1] : "",
                                         .selection = selection_of(arguments),
                                         .measure = measure_of(arguments),
                                         .level = level_of(arguments),
                                         .is_exact = arguments.has("exact"),
                                         .junit_file = arguments.value("junit").value_or(""),
                                         .code = code_of(arguments),
                                         .launch = launch_options_of(arguments)};
  return show(commands::regress(options, monitor), format);
}

}  // namespace

Command regress_command() {
  return {"regress",
          "BASELINE [CANDIDATE] [options]",
          1,
          2,
          "Check that results have not got worse",
          with_filters({{"exact", nullptr, "Fail on any changed bit"},
                        {"junit", "FILE", "Also write JUnit XML"},
                        {"output,o", "FILE", "Keep the rerun as this new archive"},
                        sweep_option,
                        level_option,
                        zero_option,
                        strict_ties_option,
                        format_option,
                        threads_option,
                        timeout_option,
                        quiet_option}),
          R"(
With one archive, its runs are done again by this build. A cell is identical, changed (not significantly), better,
worse, missing or failed; the last three give exit status 1.

Examples:
  rookery regress baseline.h5 --exact --junit regress.xml
  rookery regress before.h5 after.h5
)",
          regress};
}

}  // namespace rookery::cli
