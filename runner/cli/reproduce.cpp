#include "runner/commands/reproduce.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/plan/syntax.hpp"

namespace rookery::cli {
namespace {

Status reproduce(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  commands::ReproduceOptions options{.study = arguments.operands[0],
                                     .tables = arguments.list("table"),
                                     .algorithms = arguments.list("algorithms"),
                                     .substitute = arguments.value("substitute"),
                                     .code = code_of(arguments),
                                     .launch = launch_options_of(arguments),
                                     .is_dry = arguments.has("dry-run"),
                                     .is_for_people = !is_for_programs(format)};
  if (const auto runs = arguments.value("runs")) options.seeds = parse_run_count(*runs);
  const commands::Output output = commands::reproduce(options, monitor);
  if (!options.is_dry) return show(output, format);
  print(output.summary + "\n");
  return done;
}

}  // namespace

Command reproduce_command() {
  return {
      "reproduce",
      "inccla|nicsa|ifcsa|iico|gfcs|winners [options]",
      1,
      1,
      "Run a paper's protocol, and compare with its published numbers",
      {{"output,o", "FOLDER", "The default is reproduce-NAME"},
       {"table", "LIST",
        "Only these tables: numbers, or main, ablation, sensitivity, scalability, engineering, figures, constrained"},
       {"algorithms,a", "LIST", "Only these columns"},
       {"runs", "N", "In place of the paper's number"},
       {"substitute", "ALGORITHM", "Run this in the place of the columns of -a, in all their readings"},
       dry_run_option,
       sweep_option,
       format_option,
       threads_option,
       timeout_option,
       redo_option,
       accept_option,
       quiet_option},
      R"(
The protocol is copied into the folder as a sweep file, which you may edit. The same command again resumes.

Examples:
  rookery reproduce ifcsa --runs 5
  rookery reproduce gfcs --table 3 -a cs,gfcs -o gfcs
)",
      reproduce};
}

}  // namespace rookery::cli
