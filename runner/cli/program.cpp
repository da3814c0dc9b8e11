#include <csignal>
#include <cstdlib>

#include "core/simd/target.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/handover.hpp"
#include "runner/cli/terminal.hpp"
#include "runner/execute/worker.hpp"
#include "runner/external/front_end.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/streams.hpp"
#include "runner/support/table.hpp"

namespace rookery::cli {
namespace {

std::vector<Command> all_commands() {
#define ROOKERY_DESCRIBE(name) name##_command(),
  return {ROOKERY_COMMANDS(ROOKERY_DESCRIBE)};
#undef ROOKERY_DESCRIBE
}

std::string overview() {
  std::string text =
      "Rookery runs benchmark sweeps of optimisation algorithms.\n\nUsage: rookery COMMAND [options]\n\n";
  for (const Command& command : all_commands()) text += fmt::format("  {:<11}{}\n", command.name, command.summary);
  return text + R"(
Examples:
  rookery run -a csa,nicsa,de -p cec2013 -d 10 --seeds 1-30 --budget 10000D -o out.h5
  rookery inspect out.h5
  rookery list algorithms nicsa

`rookery COMMAND --help` has the options of a command, and `rookery --version` describes this build.
ROOKERY_DATA names a folder of CEC data, and ROOKERY_SIMD a SIMD target.
Exit status: 0 done; 1 a run or a write failed, or a regression; 2 bad input; 130 interrupted.
)";
}

Status dispatch(std::vector<std::string> words) {
  simd::follow_environment();
  if (words.empty()) {
    std::fputs(overview().c_str(), stderr);
    return bad_input;
  }
  if (words[0] == "help" && words.size() == 2) words = {words[1], "--help"};
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    print(overview());
    return done;
  }
  if (words[0] == "--version") {
    print(fmt::format("rookery {} ({}), {}\nSIMD target: {} (available: {})\n", program_version(), program_commit(),
                      compiler_name(), simd::current_target(), join(simd::available_targets())));
    return done;
  }
  if (words[0] == "worker") {
    std::signal(SIGPIPE, SIG_IGN);  // A run that prints must not fail for want of a reader.
    serve_as_worker();
    return done;
  }
  std::vector<std::string> names;
  for (const Command& command : all_commands()) {
    if (names.emplace_back(command.name) != lower_case(words[0])) continue;
    const Arguments arguments = parse_arguments(command, {words.begin() + 1, words.end()});
    if (arguments.has("help")) {
      print(help_for(command));
      return done;
    }
    Terminal terminal(!arguments.has("quiet"));
    return command.run(arguments, terminal.monitor());
  }
  refuse_unknown("command", words[0], names);
}

Status dispatch_or_hand_over(const std::vector<std::string>& words) {
  if (!front_end().open_python_plugin)
    front_end().open_python_plugin = [](const std::string& /*path*/) -> Plugin { throw PythonNeeded(); };
  try {
    return dispatch(words);
  } catch (const PythonNeeded&) {
    hand_over_to_python(words);
  }
}

Status dispatch_and_report(const std::vector<std::string>& words) {
  try {
    return dispatch_or_hand_over(words);
  } catch (const InputError& error) {
    print_message(fmt::format("rookery: {}", error.what()));
    return bad_input;
  } catch (const Interrupted& interruption) {
    print_message(interruption.what());
    return interrupted;
  } catch (const std::bad_alloc&) {
    print_message("rookery: out of memory; split the work, or use a larger machine");
  } catch (const std::exception& error) {
    print_message(fmt::format("rookery: {}", error.what()));
  }
  return failed;
}

}  // namespace

Status run_program(const std::vector<std::string>& words) {
  reserve_standard_streams();
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is then a failed write, with a message.
  const Status status = dispatch_and_report(words);
  pass_on_keyboard_interrupt();  // Also if it came too late to cost a run.
  return status;
}

}  // namespace rookery::cli
