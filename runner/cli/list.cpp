#include "runner/commands/list.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status list(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  const auto name = arguments.operands.size() == 2 ? std::optional(arguments.operands[1]) : std::nullopt;
  return show(commands::list({arguments.operands[0], name, code_of(arguments)}, monitor), format);
}

}  // namespace

Command list_command() {
  return {"list",
          "algorithms|problems|protocols [NAME] [options]",
          1,
          2,
          "List algorithms with their parameters, problems, or the competitions' protocols",
          {sweep_option, format_option},
          R"(
Examples:
  rookery list algorithms
  rookery list algorithms nicsa
  rookery list problems cec2013 --format csv
  rookery list protocols
)",
          list};
}

}  // namespace rookery::cli
