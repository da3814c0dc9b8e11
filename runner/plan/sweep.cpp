#include "runner/plan/sweep.hpp"

#include <cmath>

#include "runner/plan/limits.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

uint64_t Budget::evaluations(size_t dimension) const {
  const double count = std::round(amount * (per_dimension ? real(dimension) : 1));
  if (!(count >= 1 && count <= real(limits::budget))) {
    refuse("the budget {} gives {} evaluations at D = {}; allowed: 1 to 1e15", spell(), format_real(count), dimension);
  }
  return static_cast<uint64_t>(count);
}

std::string Budget::spell() const { return format_real(amount) + (per_dimension ? "D" : ""); }

void Block::override_with(const Block& other) {
  if (!other.algorithms.empty()) algorithms = other.algorithms;
  if (!other.problems.empty()) problems = other.problems;
  if (!other.dimensions.empty()) dimensions = other.dimensions;
  if (!other.seeds.empty()) seeds = other.seeds;
  if (other.budget) budget = other.budget;
  if (other.record) record = other.record;
  if (!other.protocol.empty()) protocol = other.protocol;
}

}  // namespace rookery
