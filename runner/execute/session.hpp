#pragma once

#include "runner/execute/launch.hpp"
#include "runner/execute/progress.hpp"
#include "runner/execute/run_saver.hpp"

namespace rookery {

/// The missing runs of a plan, on their way into the archive.
class Session {
 public:
  Session(const Plan& plan, std::vector<Task> tasks, const LaunchOptions& options);

  /// Throws as `launch` does.
  LaunchSummary run(RunSaver& saver, const Launch& own);

 private:
  void work(RunSaver& saver, const Launch& own);
  void tick(RunSaver& saver);
  /// Runs `step`; if that throws, everything stops, and the first failure is kept.
  void guarded(const std::function<void()>& step);
  std::string how_to_resume() const;

  const Plan& plan_;
  const LaunchOptions& options_;
  std::vector<Task> tasks_;
  CostGuess cost_;
  Progress progress_;
  std::atomic<bool> stop_ = false;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
  int ticks_since_stop_ = 0;
};

}  // namespace rookery
