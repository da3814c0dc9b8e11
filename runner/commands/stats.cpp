#include "runner/commands/stats.hpp"

#include <algorithm>

#include "runner/report/report.hpp"
#include "runner/report/statistics_tables.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

const std::vector<std::string> table_names = {"cells", "tests", "means", "control", "friedman", "ranking"};

std::vector<Table> tables_named(const std::string& name, const Results& results, const Comparison& comparison,
                                size_t means_columns) {
  if (name == "cells") return {cells_table(results, results.problems)};
  if (name == "tests") return {rank_sum_table(results, comparison)};
  if (name == "control") return {control_table(results, comparison)};
  if (name == "friedman") return {friedman_table(results, comparison)};
  if (name == "ranking") return {ranking_table(results, comparison)};
  const std::span<const size_t> all = comparison.ranking;
  const size_t width = std::min(means_columns, all.size());
  std::vector<Table> tables;
  for (size_t first = 0; first < all.size(); first += width) {
    tables.push_back(means_table(results, comparison, all.subspan(first, std::min(width, all.size() - first))));
  }
  return tables;
}

}  // namespace

Output stats(const StatsOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  std::vector<std::string> names = options.tables.empty() ? table_names : options.tables;
  for (std::string& name : names) {
    name = lower_case(name);
    if (std::ranges::count(table_names, name) == 0) refuse_unknown("table", name, table_names);
  }
  const Analysis analysis(options.analysis);
  const Results& results = analysis.results;
  Output output{.notes = {describe_measure(results)},
                .summary = fmt::format("The control is {}.", results.algorithms[analysis.comparison.control])};
  for (const std::string& name : names) {
    for (Table& table : tables_named(name, results, analysis.comparison, options.means_columns))
      output.tables.push_back({name, std::move(table)});
  }
  if (const auto& at = options.analysis.at)
    output.notes.push_back(fmt::format("All results are read at the checkpoint {}.", *at));
  std::ranges::copy(results.notes, std::back_inserter(output.notes));
  std::ranges::copy(sourcing_notes(results, analysis.catalog), std::back_inserter(output.notes));
  return output;
}

}  // namespace rookery::commands
