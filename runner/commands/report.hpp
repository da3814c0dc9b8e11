#pragma once

#include "runner/commands/analysis.hpp"
#include "runner/commands/output.hpp"

namespace rookery::commands {

struct ReportOptions {
  AnalysisOptions analysis;
  std::string output;
  std::string figure_folder = {};  ///< Each figure is also written there, unless it is empty.
  std::optional<std::string> title = {};
};

Output report(const ReportOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
