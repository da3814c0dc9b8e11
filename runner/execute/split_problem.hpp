#pragma once

#include <atomic>

#include "core/problem.hpp"

namespace rookery {

/// One run's view of a problem that lends slices of a dear batch to idle threads. A point's value does not depend on
/// its batch, so no bit changes. A problem that draws noise or keeps state is not split.
class SplitProblem final : public Problem {
 public:
  SplitProblem(const Problem& whole, const std::atomic<size_t>& idle_threads)
      : Problem(whole.info()), whole_(whole), idle_threads_(idle_threads) {}

  void evaluate(const Points& points, double* values, Workspace& workspace) const override;
  void finish(Workspace& workspace) const override { whole_.finish(workspace); }

 private:
  /// False if the problem turned out to draw noise.
  bool evaluate_in_slices(size_t slices, const Points& points, double* values, Workspace& workspace) const;

  const Problem& whole_;
  const std::atomic<size_t>& idle_threads_;
  mutable std::vector<Workspace> workspaces_;
  mutable double seconds_a_point_ = infinity;
  mutable int timed_batches_ = 0;
};

}  // namespace rookery
