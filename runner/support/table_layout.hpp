// Fits a table to a width without shrinking it: text wraps, and what is still too wide is split by columns.
#pragma once

#include "runner/support/table.hpp"
#include "runner/support/text_width.hpp"

namespace rookery {

using ColumnParts = std::vector<std::vector<size_t>>;

/// As few parts as fit, of about equal size, each starting with the first `keys` columns.
ColumnParts split_columns(const std::vector<double>& widths, size_t keys, double gap, double room);

/// Bold type is this much wider.
inline constexpr double bold_widening = 1.16;

/// All lengths are in the unit of `width_of`.
struct TableLayout {
  TableLayout(const Table& table, WidthOf width_of, double gap, double room);

  /// Of a part, without its gaps.
  double width_of_part(const std::vector<size_t>& part) const;

  std::vector<double> widths;  ///< Of the columns, with their suffixes.
  std::vector<bool> has_suffix;
  ColumnParts parts;
};

}  // namespace rookery
