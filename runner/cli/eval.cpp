#include <fmt/ranges.h>

#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/commands/eval.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

Status eval(const Arguments& arguments, const Monitor& monitor) {
  const auto print_line = [](const std::vector<double>& numbers) {
    print(fmt::format("{:.17g}\n", fmt::join(numbers, " ")));
  };
  commands::eval(
      {arguments.required("problem"), arguments.value("dimension"), code_of(arguments), arguments.has("constraints")},
      File::standard_input(), print_line, monitor);
  return done;
}

}  // namespace

Command eval_command() {
  return {"eval",
          "-p PROBLEM [-d DIMENSION] < points",
          0,
          0,
          "Evaluate a problem at points from the standard input",
          {{"problem,p", "NAME", "One function, as in cec2013/f12"},
           {"dimension,d", "D", "The default is the function's usual one"},
           {"constraints", nullptr, "After the value, print every inequality and then every equality"},
           sweep_option},
          R"(
A point a line goes in. Its value comes out with 17 digits, and for a constrained problem its violation too.

Examples:
  echo "1 2 3" | rookery eval -p classic/f1 -d 3
  echo "0.7 0.5" | rookery eval -p cec2006/g11 --constraints
)",
          eval};
}

}  // namespace rookery::cli
