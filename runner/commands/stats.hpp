#pragma once

#include "runner/commands/analysis.hpp"
#include "runner/commands/output.hpp"

namespace rookery::commands {

struct StatsOptions {
  AnalysisOptions analysis;
  std::vector<std::string> tables = {};  ///< Empty for all.
  /// The table of means is cut into parts of at most that many algorithms.
  size_t means_columns = std::numeric_limits<size_t>::max();
};

/// The summary names the control.
Output stats(const StatsOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
