#include "runner/plan/sampling.hpp"

#include <algorithm>

namespace rookery {
namespace {

uint64_t group_size_of(const PlannedCell& cell) {
  constexpr double usual = 50;
  constexpr double largest_group = 1000;
  // An automatic population is NaN, and a single point has no diversity.
  const double population = cell.chosen->settings.find("population").value_or(0);
  return std::min(static_cast<uint64_t>(population >= 2 ? std::min(population, largest_group) : usual), cell.budget);
}

}  // namespace

Sampling::Sampling(const PlannedCell& cell, const Recording& recording)
    : budget(cell.budget), group_size(group_size_of(cell)) {
  constexpr uint64_t most_groups = 200;
  constexpr uint64_t most_points = 500;
  if (recording.samples_points()) groups = std::min(budget / group_size, most_groups);
  if (recording.history) points = std::min(budget, most_points);
  values = groups * (1 + (recording.diversity ? 3 : 0) + (recording.history ? 1 : 0)) + 3 * points;
  if (recording.marks) values += mark_count * (cell.instance->info().all_constraints() > 0 ? 2 : 1);
}

}  // namespace rookery
