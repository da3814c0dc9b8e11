#include "runner/commands/audit.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status audit(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  return show(commands::audit(
                  {block_of(arguments), arguments.has("strict-ties"), code_of(arguments), launch_options_of(arguments)},
                  monitor),
              format);
}

}  // namespace

Command audit_command() {
  return {"audit",
          "-a ALGORITHMS [options]",
          0,
          0,
          "Test algorithms for bias towards the centre of the box",
          {{"algorithms,a", "LIST", "As in nicsa,de:population=20"},
           {"output,o", "FOLDER", "For the archive, the report and the figure; the default is audit"},
           {"dimensions,d", "D", "The default is 30"},
           {"runs", "N", "For each function, centred and shifted; the default is 20"},
           {"budget", "N", "The default is 50000"},
           strict_ties_option,
           sweep_option,
           format_option,
           threads_option,
           timeout_option,
           redo_option,
           accept_option,
           quiet_option},
          R"(
Example:
  rookery audit -a nicsa,ifcsa,iico,de -o audit
)",
          audit};
}

}  // namespace rookery::cli
