#pragma once

#include "core/monitor.hpp"
#include "runner/commands/analysis.hpp"

namespace rookery::commands {

struct FigureOptions {
  AnalysisOptions analysis;
  /// convergence, box or scalability, which show one problem, or ranks, running_time or critical_difference.
  std::string kind;
  std::string problem = {};  ///< A function, a range or a suite. Empty for all that there are.
  std::optional<uint64_t> dimension = {};
};

/// One figure of the report, as JSON. The colours follow the ranking on all that `analysis` selects, as in the report,
/// except in a critical difference figure, which ranks on its own problems.
std::string figure(const FigureOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
