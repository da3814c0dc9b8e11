#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/execute/launch.hpp"

namespace rookery::commands {

struct ComplexityOptions {
  Block block;                   ///< The algorithms, and whatever is to differ from the rule.
  std::string rule = "cec2017";  ///< Or "cec2024".
  UsersCode code = {};
  double timeout = infinity;
};

/// The competitions' measure of an algorithm's own cost, timed on one thread.
Output complexity(const ComplexityOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
