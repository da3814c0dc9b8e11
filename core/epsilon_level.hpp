#pragma once

#include <optional>
#include <unordered_map>

#include "core/handling.hpp"

namespace rookery {

/// Evaluated points that an algorithm keeps, with their costs.
struct KeptPoints {
  Points points;
  std::span<double> costs;
};

/// A shrinking violation up to which points count as feasible. A cost holds only for the level at which it was
/// given, so this keeps the value and the violation of each point that may be compared again.
class EpsilonLevel {
 public:
  /// Also remembers the point.
  double cost_of(ConstRow point, double value, double violation);
  /// Moves to the level of this share of the budget, writes the new costs, and forgets all other points.
  void lower(double progress, std::span<const KeptPoints> kept);
  /// From then on it equals the feasibility rules.
  bool is_over() const { return first_ && level_ == 0; }

 private:
  double cost_at_level(const Merit& merit) const;

  std::optional<double> first_;
  double level_ = 0;
  std::unordered_map<uint64_t, Merit> merits_;  ///< By a hash of the coordinates.
};

}  // namespace rookery
