#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/execute/launch.hpp"

namespace rookery::commands {

struct AuditOptions {
  Block block;  ///< The algorithms. By default D = 30, with 20 runs of 50,000 evaluations.
  bool strict_ties = false;
  UsersCode code = {};
  LaunchOptions launch = {};  ///< Its output is the folder, which is audit by default.
};

Output audit(const AuditOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
