#include "runner/commands/complexity.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status complexity(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  return show(commands::complexity({block_of(arguments), arguments.value("rule").value_or("cec2017"),
                                    code_of(arguments), launch_options_of(arguments).timeout},
                                   monitor),
              format);
}

}  // namespace

Command complexity_command() {
  return {"complexity",
          "-a ALGORITHMS [options]",
          0,
          0,
          "Time the competitions' measure of an algorithm's own cost",
          {{"algorithms,a", "LIST", "As in lshade,de:population=20"},
           {"rule", "NAME", "cec2017 (the default) gives (T2 - T1)/T0, and cec2024 gives (T2 - T1)/T1"},
           {"problems,p", "LIST", "In place of the rule's functions"},
           {"dimensions,d", "LIST", "In place of the rule's dimensions"},
           sweep_option,
           format_option,
           timeout_option},
          R"(
It uses one thread. Leave the machine idle meanwhile.

Example:
  rookery complexity -a mine,lshade --plugin mine.py --format latex > complexity.tex
)",
          complexity};
}

}  // namespace rookery::cli
