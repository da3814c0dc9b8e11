// Algorithms as an earlier release ran them, so that the cells which it stored still repeat and grow to the bit.
#pragma once

#include "core/algorithm.hpp"

namespace rookery {

struct FormerVersion {
  std::string_view name;
  std::string_view successor_parameter;  ///< It came with the change, so a cell that does not list it is older.
  std::string_view fault;                ///< Why the algorithm was changed.
  void (*run)(Search&);
};

/// Null unless the algorithm has one.
const FormerVersion* former_version(std::string_view name);

/// The same, but null also if a cell with these `parameters` (":name=value" for each) is of today's version.
const FormerVersion* former_version(std::string_view name, std::string_view parameters);

namespace algorithms {
std::vector<FormerVersion> former_cmaes();
}  // namespace algorithms

}  // namespace rookery
