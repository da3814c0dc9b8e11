// Work that the machine cannot hold is refused before it is allocated. The figures are generous guesses.
#pragma once

#include "runner/plan/plan.hpp"

namespace rookery {

/// The least of the physical memory, the process's limits and its control group's.
double usable_memory();

double bytes_of_problem(size_t dimension);
double bytes_of_bookkeeping(uint64_t cells, uint64_t runs);

/// Throws an InputError if `bytes` do not fit.
void require_memory(double bytes, const char* remedy);
/// The same for the largest run of the plan on every thread.
void require_memory_for_runs(const Plan& plan, size_t threads);

}  // namespace rookery
