#pragma once

#include <functional>
#include <optional>

#include "runner/plan/plan.hpp"

namespace rookery {

/// Gives nothing once there are no more.
using TaskSource = std::function<std::optional<Task>()>;
using RunSink = std::function<void(const RunRecord&)>;

/// With `idle_threads`, dear batches are shared with that many other threads.
RunRecord perform(const Task& task, const std::atomic<bool>& stop, const std::atomic<size_t>* idle_threads = nullptr);

/// Runs tasks in parallel. `next` and `keep` are each called by one thread at a time.
///
/// Once `stop` is set, the runs in flight are dropped. If `keep` throws, that sets `stop` and is thrown on.
void run_tasks(const TaskSource& next, const RunSink& keep, size_t threads, std::atomic<bool>& stop);

}  // namespace rookery
