#pragma once

#include <mutex>

#include "core/monitor.hpp"

namespace rookery {

/// While one exists, what this thread has to say goes to the monitor, and so does that of the threads that it starts
/// with `start_thread`. Without one, nothing is said.
class Monitoring {
 public:
  explicit Monitoring(const Monitor& monitor);
  Monitoring(const Monitoring&) = delete;
  Monitoring& operator=(const Monitoring&) = delete;
  ~Monitoring();

  static void send(const std::string& line);
  static void send(const SweepProgress& progress);
  static std::stop_token stop_token();

  /// `work`, to be done on another thread under this thread's monitor.
  static std::function<void()> carried_into(std::function<void()> work);

 private:
  const Monitor& monitor_;
  Monitoring* outer_;
  std::mutex mutex_;
};

}  // namespace rookery
