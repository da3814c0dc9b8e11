// Where a run departs from what a paper prints, because another reading fits the published numbers.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "runner/archive/records.hpp"

namespace rookery {

/// The end of the id of a CEC2013 function in its second reading.
inline constexpr std::string_view inferred_variant = ":variant=inferred";

enum class Reading : std::uint8_t {
  printed,
  inferred_only,  ///< It has the plain label, because the printed reading cannot be run.
  inferred,       ///< It stands beside the plain one.
  edited,         ///< The folder's protocol gives the label another meaning than the built-in one.
};

const char* describe(Reading reading);

/// A choice that rests on the published numbers or on the authors' program, not on the paper's text.
struct Inference {
  std::string_view study;
  std::string_view algorithms;  ///< Names, or a label's brackets, separated by commas; empty for all.
  std::string_view problems;    ///< Ids or their ends, the same way.
  Reading reading;
  std::string_view explanation;

  bool covers(const CellKey& cell) const;
};

std::span<const Inference> inferences();

/// The problem that the study prints, of which this one may be an inferred reading.
std::string printed_problem(std::string_view study, const std::string& problem);

/// Of a cell of the study's built-in protocol.
Reading reading_of(std::string_view study, const CellKey& cell);

}  // namespace rookery
