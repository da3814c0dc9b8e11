#pragma once

#include <atomic>
#include <mutex>
#include <set>

#include "runner/archive/writer.hpp"
#include "runner/plan/revision.hpp"
#include "runner/support/machine.hpp"

namespace rookery {

/// Saves the runs of one launch as they finish. Any thread may use it.
class RunSaver {
 public:
  RunSaver(ArchiveWriter& writer, const Revision& revision, Launch launch)
      : writer_(writer), revision_(revision), launch_(std::move(launch)) {}

  /// Records the start of this launch, or the start or end of another rank's.
  void enrol(const Launch& other);
  /// A run without a launch gets this one.
  void keep(RunRecord record);
  /// Puts recent runs on the disk, at most twice a second. One thread calls it, and no run waits for it.
  void sync();
  /// Records the launch's end and publishes. It acts once; later runs are dropped. If the sweep is complete,
  /// replacements take the place of the old runs.
  void conclude(bool is_complete);

  uint64_t failed() const { return failed_; }

 private:
  bool differs_from_stored(const RunRecord& record) const;

  static constexpr double shortest_pause = 60;

  std::mutex mutex_;
  ArchiveWriter& writer_;
  const Revision& revision_;
  Launch launch_;
  Stopwatch watch_;
  uint64_t failed_ = 0;
  std::set<std::string> remarked_;  ///< The labels of which a note has been shown.
  double next_publish_ = shortest_pause;
  std::atomic<bool> is_synced_ = true;
  Stopwatch since_sync_;
  uint64_t unrepeatable_ = 0;
};

}  // namespace rookery
