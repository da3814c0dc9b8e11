#include "core/epsilon_level.hpp"

#include <stdexcept>

#include "core/hash.hpp"

namespace rookery {
namespace {

uint64_t key_of(ConstRow point) {
  Hash hash;
  for (const double x : point) hash.add_real(x);
  return hash.value();
}

}  // namespace

double EpsilonLevel::cost_of(ConstRow point, double value, double violation) {
  return cost_at_level(merits_[key_of(point)] = {value, violation});
}

double EpsilonLevel::cost_at_level(const Merit& merit) const {
  return cost_by_rules(merit.value, merit.violation <= level_ ? 0 : merit.violation);
}

void EpsilonLevel::lower(double progress, std::span<const KeptPoints> kept) {
  if (!first_) {
    std::vector<double> violations;
    violations.reserve(merits_.size());
    for (const auto& [key, merit] : merits_) violations.push_back(merit.violation);
    first_ = first_epsilon(violations);
  }
  level_ = epsilon_at(*first_, progress);
  std::unordered_map<uint64_t, Merit> needed;
  for (const auto& [points, costs] : kept) {
    for (size_t i = 0; i < points.rows(); ++i) {
      if (costs[i] == infinity) continue;  // At any level, and also for a place that is still empty.
      const auto found = merits_.find(key_of(points[i]));
      if (found == merits_.end())
        throw std::logic_error("reassess got a point that was changed, or that an earlier call left out");
      costs[i] = cost_at_level(needed.insert(*found).first->second);
    }
  }
  merits_ = std::move(needed);
}

}  // namespace rookery
