#pragma once

#include <functional>

#include "runner/execute/performer.hpp"

namespace rookery {

/// Gives nothing once there are no more.
using TaskSource = std::function<Team()>;
using RunSink = std::function<void(const RunRecord&)>;

/// Runs tasks in parallel. `next` and `keep` are each called by one thread at a time.
///
/// Once `stop` is set, the runs in flight are dropped. If a step throws, that sets `stop` and is thrown on.
void run_tasks(const TaskSource& next, Performer& performer, const RunSink& keep, size_t threads,
               std::atomic<bool>& stop);

}  // namespace rookery
