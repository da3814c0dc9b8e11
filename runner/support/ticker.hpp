#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>

#include "runner/support/threads.hpp"

namespace rookery {

/// Calls a function at a steady pace on a thread of its own, until the end of the scope.
class Ticker {
 public:
  Ticker(std::chrono::milliseconds period, std::function<void()> tick)
      : thread_(start_thread([this, period, tick = std::move(tick)] {
          std::unique_lock lock(mutex_);
          while (!wake_.wait_for(lock, period, [this] { return is_over_; })) tick();
        })) {}
  Ticker(const Ticker&) = delete;
  Ticker& operator=(const Ticker&) = delete;
  ~Ticker() {
    {
      const std::scoped_lock lock(mutex_);
      is_over_ = true;
    }
    wake_.notify_one();
    thread_.join();
  }

 private:
  std::mutex mutex_;
  std::condition_variable wake_;
  bool is_over_ = false;
  std::jthread thread_;
};

}  // namespace rookery
