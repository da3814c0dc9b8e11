#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/execute/launch.hpp"

namespace rookery::commands {

struct ReproduceOptions {
  std::string study;
  std::optional<std::string> tables = {};      ///< Only these, separated by commas.
  std::optional<std::string> algorithms = {};  ///< The same.
  std::optional<std::string> substitute = {};  ///< It runs in the place of `algorithms`.
  std::vector<uint64_t> seeds = {};            ///< In place of the paper's.
  UsersCode code = {};
  LaunchOptions launch = {};  ///< Its output is the folder, which is reproduce-NAME by default.
  bool is_dry = false;
  bool is_for_people = false;  ///< Tables are compact, and otherwise have one observation in each row.
};

Output reproduce(const ReproduceOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
