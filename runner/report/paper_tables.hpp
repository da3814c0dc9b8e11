// The tables that go into a paper.
#pragma once

#include <optional>

#include "runner/report/presentation.hpp"
#include "runner/support/table.hpp"

namespace rookery {

enum class Statistic : std::uint8_t { mean, deviation, median, best, worst, rank, sign };

/// From words such as "mean" and "std". Refuses an unknown one.
std::vector<Statistic> parse_statistics(const std::vector<std::string>& words);

struct TableOptions {
  /// Otherwise a table has one observation in each place, and whole names, for CSV, JSON and data frames.
  bool is_for_people = true;
  std::vector<Statistic> rows = {};  ///< Of each block of the table of means. If empty: mean, deviation and sign.
  std::optional<int> digits = {};    ///< Significant ones.
  bool with_holm = false;            ///< Signs and p-values are corrected over each algorithm's problems.
};

/// A block of rows for each problem, a column for each algorithm, and the totals.
Table means_table(const Presentation& shown, const TableOptions& options);
/// Problems against the control's rivals.
Table p_values_table(const Presentation& shown, const TableOptions& options);
/// Mean ranks and totals at each dimension.
Table scalability_table(const Presentation& shown, const TableOptions& options);
/// The mean seconds of a run.
Table times_table(const Presentation& shown, const TableOptions& options);
Table settings_table(const Presentation& shown, const TableOptions& options);
/// For people, one table for each problem; and else one for all.
std::vector<Table> design_tables(const Presentation& shown, const TableOptions& options);
/// For people, one table for each parameter that varies; and else one for all.
std::vector<Table> sensitivity_tables(const Presentation& shown, const TableOptions& options);

}  // namespace rookery
