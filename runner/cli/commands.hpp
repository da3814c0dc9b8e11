#pragma once

#include "runner/cli/command.hpp"

/// Every command, in the order of the help. Each has a file that defines `<name>_command()`.
// clang-format off
#define ROOKERY_COMMANDS(X) \
  X(run) X(list) X(eval) X(inspect) X(stats) X(figure) X(report) X(complexity) X(regress) X(reproduce) X(audit) \
  X(merge) X(remove) X(rename) X(export) X(import)
// clang-format on

namespace rookery::cli {

#define ROOKERY_DECLARE(name) Command name##_command();
ROOKERY_COMMANDS(ROOKERY_DECLARE)
#undef ROOKERY_DECLARE

/// The whole program: `words` are the arguments after its name.
Status run_program(const std::vector<std::string>& words);

}  // namespace rookery::cli
