#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/execute/launch.hpp"

namespace rookery::commands {

struct RunOptions {
  std::string sweep_file = {};
  std::string sweep_text = {};  ///< In place of a file.
  Block block = {};             ///< What it states overrides every block of the file.
  UsersCode code = {};
  LaunchOptions launch = {};  ///< The file supplies the output, the threads and the timeout if these do not.
  bool is_dry = false;
  bool may_use_mpi = false;
};

Output run(const RunOptions& options, const Monitor& monitor);

/// Counts the runs that a launch would do, and estimates their time and size.
Output dry_run(const Plan& plan, const LaunchOptions& options);

}  // namespace rookery::commands
