#pragma once

#include "runner/execute/messenger.hpp"
#include "runner/plan/plan.hpp"

namespace rookery {

struct LaunchOptions {
  std::string output;
  size_t threads = 0;  ///< 0 for every core.
  Shard shard = {};
  bool quiet = false;
  bool locks = true;
  Messenger* cluster = nullptr;  ///< With one, every rank must make the same call.

  size_t thread_count() const;
};

struct LaunchSummary {
  uint64_t performed = 0;
  uint64_t failed = 0;
};

/// Performs the runs of the plan that the archive lacks, and publishes it.
///
/// Throws an InputError before any run, Interrupted after a signal, and a std::runtime_error if a write fails. The
/// finished runs are safe in each case. If a run is still going a second after a signal, the process exits with 130.
LaunchSummary launch(const Plan& plan, const LaunchOptions& options);

}  // namespace rookery
