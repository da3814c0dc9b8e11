#pragma once

#include <mutex>

#include "runner/archive/writer.hpp"
#include "runner/execute/progress.hpp"

namespace rookery {

/// Saves the runs of one launch as they finish. Any thread may use it.
class RunSaver {
 public:
  /// Records the launch's start.
  RunSaver(ArchiveWriter& writer, Launch launch, Progress& progress);

  void enrol(const Launch& other);
  /// A run without a launch gets this one. `cost` is its weight in the progress.
  void keep(RunRecord record, double cost);
  /// Puts recent runs on the disk, at most twice a second. One thread calls it, and no run waits for it.
  void sync();
  /// Records the launch's end and publishes. It acts once; later runs are dropped.
  void conclude();

  uint64_t failed() const { return failed_; }

 private:
  static constexpr double shortest_pause = 60;

  std::mutex mutex_;
  ArchiveWriter& writer_;
  Launch launch_;
  Progress& progress_;
  uint64_t failed_ = 0;
  double next_publish_ = shortest_pause;
  std::atomic<bool> is_synced_ = true;
  Stopwatch since_sync_;
};

}  // namespace rookery
