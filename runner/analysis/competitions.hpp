// The protocols of the CEC competitions.
#pragma once

#include <optional>

#include "runner/archive/records.hpp"

namespace rookery {

/// What a score or a result file takes from a cell.
struct Submission {
  CellKey cell;
  uint64_t evaluations;  ///< 0 if that is not known.
  size_t runs;
};

/// Nothing if the suite has no competition at that dimension.
std::optional<uint64_t> competition_budget(const std::string& suite, uint64_t dimension);

/// How these differ from the protocol of the suite's competition, in budget, runs, functions and dimensions. Empty if
/// they follow it, or if the suite has no competition.
std::string departures_from_protocol(const std::string& suite, const std::vector<Submission>& submissions);

}  // namespace rookery
