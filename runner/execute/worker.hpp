// A worker is a process that lives across runs and does whole runs of users' code, so that a crash, an exit or a hang
// costs one run and not the sweep.
#pragma once

#include "runner/execute/time_limit.hpp"
#include "runner/plan/planned_cell.hpp"
#include "runner/support/process.hpp"

namespace rookery {

/// The sweep's side. One thread at a time uses it.
class Worker {
 public:
  /// It gets the plug-ins and the sweep files of the catalog.
  explicit Worker(const Catalog& catalog);

  /// Nothing if the worker died, or was given up for the limit or for `stop`. Throws a std::runtime_error if it cannot
  /// run the task as it was planned.
  std::optional<RunRecord> perform(const Task& task, TimeLimit& limit, const std::atomic<bool>& stop);
  /// After that gave nothing: "exited with status 3".
  std::string how_it_ended() const;

  /// Lets it leave by itself, which it is given a moment to do at the end of the scope.
  void dismiss() { process_.channel = {}; }
  ~Worker();
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

 private:
  Process process_;
  bool has_answered_ = false;
};

/// The worker's side: does tasks until the sweep has no more.
void serve_as_worker();

}  // namespace rookery
