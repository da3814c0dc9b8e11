#pragma once

#include <functional>

#include "runner/archive/archive.hpp"
#include "runner/support/table.hpp"

namespace rookery::commands {

using SeriesVisitor = std::function<void(const Cell& cell, const Run& run, const NamedSeries& series)>;

/// Shows the series of these names, or all, and returns notes on what they measure and which runs lack them. Throws an
/// InputError if there are none, or none of one name.
std::vector<std::string> visit_series(const std::vector<const StoredCell*>& cells,
                                      const std::vector<std::string>& names, const SeriesVisitor& visit);

/// A row per value.
Table series_table(const std::vector<const StoredCell*>& cells);

}  // namespace rookery::commands
