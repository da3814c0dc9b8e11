#include "runner/plan/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>

#include "runner/plan/sampling.hpp"
#include "runner/support/control_group.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// It stands for CMA's matrices and doubled samples, or for the adaptive algorithms' populations.
double automatic_members(const Algorithm& algorithm, double dimension) {
  if (algorithm.learns_covariance) return 3 * dimension + 2000;
  return algorithm.samples_few ? 50 : 20 * dimension;
}

double bytes_of_run(const PlannedCell& cell) {
  const ChosenAlgorithm& chosen = *cell.chosen;
  const double dimension = real(cell.dimension);
  const double population = chosen.settings.find("population").value_or(0);
  const double members = std::isnan(population) ? automatic_members(*chosen.algorithm, dimension) : population;
  constexpr double copies_of_population = 4;
  constexpr double other_rows = 250;
  constexpr double bytes_a_value = 64;  // With its count, and its copies on the way to the journal.
  const Sampling sampling(cell, cell.recording);
  const double group = cell.recording.diversity ? real(sampling.group_size) : 0;
  return bytes_a_value * real(sampling.values) +
         8 * real(padded(cell.dimension) + padded(cell.instance->info().all_constraints())) *
             (copies_of_population * members + group + other_rows);
}

}  // namespace

double usable_memory() {
  static const double bytes = [] {
    double least =
        std::min(real(::sysconf(_SC_PHYS_PAGES)) * real(::sysconf(_SC_PAGESIZE)), control_group_limits().bytes);
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
      if (rlimit limit{}; ::getrlimit(resource, &limit) == 0) least = std::min(least, real(limit.rlim_cur));
    }
    return least;
  }();
  return bytes;
}

double bytes_of_problem(size_t dimension) {
  constexpr size_t largest_with_matrices = 200;
  return 2000 + 48 * real(dimension) + (dimension <= largest_with_matrices ? 24 * square(real(dimension)) : 0);
}

double bytes_of_bookkeeping(uint64_t cells, uint64_t runs) { return 1500 * real(cells) + 300 * real(runs); }

void require_memory(double bytes, const char* remedy) {
  if (bytes > usable_memory())
    refuse("this needs about {} of memory, and there are {}; {}", format_bytes(bytes), format_bytes(usable_memory()),
           remedy);
}

void require_memory_for_runs(const Plan& plan, size_t threads) {
  if (plan.cells.empty()) return;
  const PlannedCell& largest = *std::ranges::max_element(plan.cells, {}, bytes_of_run);
  const uint64_t runs = plan.run_count();
  within(largest.describe(), [&] {
    require_memory(
        bytes_of_run(largest) * real(std::min<uint64_t>(threads, runs)) + bytes_of_bookkeeping(plan.cells.size(), runs),
        "lower the population, the dimension or the number of threads (-j)");
  });
}

}  // namespace rookery
