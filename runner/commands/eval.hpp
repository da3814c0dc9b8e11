#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/support/file.hpp"

namespace rookery::commands {

struct EvalOptions {
  std::string problem;
  std::optional<std::string> dimension = {};  ///< The default is the function's usual one.
  UsersCode code = {};
  bool with_constraints = false;  ///< Every inequality and every equality, in place of the violation.
};

/// The one function that the options name.
std::shared_ptr<const Problem> problem_of(const EvalOptions& options, const Catalog& catalog);

/// Reads a point a line. `take` gets its value at once, and for a constrained problem its violation too.
void eval(const EvalOptions& options, File points, const std::function<void(const std::vector<double>&)>& take,
          const Monitor& monitor);

}  // namespace rookery::commands
