// Whether results follow the protocol of their competition.
#pragma once

#include "runner/archive/records.hpp"

namespace rookery {

/// What a score or a result file takes from a cell.
struct Submission {
  CellKey cell;
  uint64_t evaluations;  ///< 0 if that is not known.
  size_t runs;
};

/// "101" for "cec2021/f1:shift=off": the bias, the shift and the rotation.
std::string setting_digits(const std::string& problem);

/// How these differ from the protocol of that name, in budget, runs, functions and dimensions. Empty if they follow
/// it, or if there is no such protocol.
std::string departures_from_protocol(const std::string& protocol, const std::vector<Submission>& submissions);

}  // namespace rookery
