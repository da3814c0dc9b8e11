#pragma once

#include <functional>
#include <thread>

namespace rookery {

/// Throws a std::runtime_error with the remedy if the system refuses.
std::jthread start_thread(std::function<void()> work);

/// Calls `work` in a oneTBB arena of that many threads, this one included.
///
/// The threads are started here, before the work, because oneTBB aborts the process when it cannot start its own.
void run_on_threads(size_t count, const std::function<void()>& work);

}  // namespace rookery
