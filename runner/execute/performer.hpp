#pragma once

#include <mutex>

#include "runner/execute/worker.hpp"

namespace rookery {

/// Does a run on this thread. With `idle_threads`, dear batches are shared with that many other threads.
RunRecord perform_here(const Task& task, const std::atomic<bool>& stop,
                       const std::atomic<size_t>* idle_threads = nullptr, std::function<void()> on_start = {});

/// Does each run where it belongs: a plug-in's in a worker, and any other in this process. Several threads may use it.
class Performer {
 public:
  /// A run of users' code fails after `timeout` seconds.
  Performer(const Catalog& catalog, double timeout, const std::atomic<bool>& stop)
      : catalog_(catalog), timeout_(timeout), stop_(stop) {}
  Performer(const Performer&) = delete;
  Performer& operator=(const Performer&) = delete;
  /// Ends the programs that this thread has kept. Other threads' end with those threads.
  ~Performer();

  /// If `stop` gets set, the run ends early and its record is to be discarded.
  RunRecord perform(const Task& task, const std::atomic<size_t>* idle_threads = nullptr);
  /// The runs of a team advance in lockstep, and share its time in proportion to their evaluations.
  std::vector<RunRecord> perform(const Team& team, const std::atomic<size_t>* idle_threads);
  /// Ends the workers in good order. Call it before the threads that used them end.
  void dismiss_workers();

 private:
  RunRecord perform_in_worker(const Task& task);
  RunRecord perform_within_limit(const Task& task, const std::atomic<size_t>* idle_threads);
  RunRecord timed_out(const Task& task) const;
  std::unique_ptr<Worker> take_worker();

  const Catalog& catalog_;
  double timeout_;
  const std::atomic<bool>& stop_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Worker>> idle_workers_;
};

}  // namespace rookery
