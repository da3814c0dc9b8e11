#pragma once

#include <functional>
#include <string>

namespace rookery::bench {

/// Does some work and returns how many units of it, such as evaluations.
using Work = std::function<double()>;

struct Sides {
  Work ours;
  Work peer;
};

/// Registers a benchmark "group/name" that runs both sides in turn, so that a noisy machine slows both alike. Its
/// counters are each side's nanoseconds a unit, their ratio, and that of each side's best round. `prepare` is called
/// only if the benchmark runs.
void duel(const std::string& group, const std::string& name, std::function<Sides()> prepare,
          double least_seconds = 0.04);

void register_kernels();
void register_sweeps();

}  // namespace rookery::bench
