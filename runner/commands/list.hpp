#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"

namespace rookery::commands {

struct ListOptions {
  std::string kind;                      ///< "algorithms" or "problems".
  std::optional<std::string> name = {};  ///< An algorithm, for its parameters, or problems, in detail.
  UsersCode code = {};
};

Output list(const ListOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
