// A sweep over MPI ranks. Every rank makes the same plan. Rank 0 alone has the archive, works too, and hands a run to
// whichever thread of another rank asks for one.
#pragma once

#include "runner/execute/launch.hpp"
#include "runner/execute/task_graph.hpp"

namespace rookery {

/// On the other ranks: performs runs until rank 0 has no more.
void work_for_rank_zero(const Plan& plan, const LaunchOptions& options);

struct RankService {
  TaskSource next;  ///< It must give teams of one.
  RunSink keep;
  std::function<void(const Launch&)> enrol;  ///< Each rank is a launch of its own, with its CPU and its SIMD target.
};

/// On rank 0: serves the others until all have left, or `stop` is set. Throws an InputError if their plans differ.
void serve_ranks(const Plan& plan, const LaunchOptions& options, const RankService& service,
                 const std::atomic<bool>& stop);

}  // namespace rookery
