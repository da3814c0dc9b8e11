// <rookery/sweep.hpp>: sweeps from within a program.
#pragma once

#include "core/elementary.hpp"
#include "core/error.hpp"
#include "core/registry.hpp"

namespace rookery {

/// Does what `rookery run` does with a sweep file of this text, and returns the number of runs that failed. `extend`
/// may add algorithms and problems. Bad input throws an InputError; a failed write or a signal, a std::runtime_error.
uint64_t run_sweep(std::string_view sweep, const std::function<void(Registry&)>& extend = {}, bool quiet = true);

/// A row of an archive's table of runs.
struct RunSummary : Outcome {
  std::string algorithm, problem;
  uint64_t dimension = 0, seed = 0;
  std::string failure;  ///< Empty unless the run failed.
};

std::vector<RunSummary> read_runs(const std::string& archive);

}  // namespace rookery
