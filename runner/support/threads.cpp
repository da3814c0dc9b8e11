#include "runner/support/threads.hpp"

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <deque>
#include <stdexcept>
#include <system_error>

#include "runner/support/monitoring.hpp"

namespace rookery {
namespace {

/// A thread that does an arena's tasks until the end of the scope.
class ArenaThread {
 public:
  explicit ArenaThread(tbb::task_arena& arena)
      : unfinished_(group_.defer([] {})),
        thread_(start_thread([this, &arena] { arena.execute([this] { group_.wait(); }); })) {}
  ArenaThread(const ArenaThread&) = delete;
  ArenaThread& operator=(const ArenaThread&) = delete;
  ~ArenaThread() { unfinished_ = {}; }

 private:
  tbb::task_group group_;
  tbb::task_handle unfinished_;  ///< While it exists, waiting for the group does other tasks.
  std::jthread thread_;
};

}  // namespace

std::jthread start_thread(std::function<void()> work) {
  try {
    return std::jthread(Monitoring::carried_into(std::move(work)));
  } catch (const std::system_error& error) {
    throw std::runtime_error("cannot start a thread: " + error.code().message() +
                             ". Use fewer (-j), or raise the limit on processes or memory (ulimit -u, ulimit -v)");
  }
}

void run_on_threads(size_t count, const std::function<void()>& work) {
  tbb::task_arena arena(static_cast<int>(count), static_cast<unsigned>(count));
  arena.initialize();
  std::deque<ArenaThread> others;
  while (others.size() + 1 < count) others.emplace_back(arena);
  arena.execute(work);
}

}  // namespace rookery
