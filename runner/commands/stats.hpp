#pragma once

#include "runner/commands/analysis.hpp"
#include "runner/commands/output.hpp"
#include "runner/report/paper_tables.hpp"

namespace rookery::commands {

struct StatsOptions {
  AnalysisOptions analysis;
  std::vector<std::string> tables = {};  ///< Empty for the summaries and tests, from "cells" to "ranking".
  TableOptions layout = {.is_for_people = false};
  std::optional<std::string> caption = {}, label = {};  ///< For one table.
  TextBlock room = {};
};

/// The summary names the control.
Output stats(const StatsOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
