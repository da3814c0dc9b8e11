#pragma once

#include "runner/execute/messenger.hpp"
#include "runner/plan/revision.hpp"

namespace rookery {

struct LaunchOptions {
  std::string output;
  size_t threads = 0;  ///< 0 for every core.
  Shard shard = {};
  bool quiet = false;  ///< Leaves out the messages at the start and the end.
  bool locks = true;
  double timeout = infinity;  ///< Seconds for a run of users' code.
  RevisionRules revision = {};
  Messenger* cluster = nullptr;  ///< With one, every rank must make the same call.
  bool compares_times = false;   ///< Each run then goes alone, since lockstep speeds some algorithms and not others.

  size_t thread_count() const;
};

struct LaunchSummary {
  uint64_t performed = 0;
  uint64_t failed = 0;
};

/// Performs the runs of the plan that the archive lacks, and publishes it.
///
/// Throws an InputError before any run, Interrupted if the monitor stops it, and a std::runtime_error if a write
/// fails. The finished runs are safe in each case.
LaunchSummary launch(const Plan& plan, const LaunchOptions& options);

}  // namespace rookery
