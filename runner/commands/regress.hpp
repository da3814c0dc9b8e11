#pragma once

#include "runner/commands/analysis.hpp"
#include "runner/commands/output.hpp"
#include "runner/execute/launch.hpp"

namespace rookery::commands {

struct RegressOptions {
  std::string baseline;
  std::string candidate = {};  ///< Without one, the baseline's runs are done again.
  Selection selection = {};
  Measure measure = {};
  double level = usual_level;
  bool is_exact = false;  ///< Any changed bit is a regression.
  std::string junit_file = {};
  UsersCode code = {};
  LaunchOptions launch = {};  ///< Its output, if it has one, keeps the rerun.
};

Output regress(const RegressOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
