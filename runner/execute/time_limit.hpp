#pragma once

#include <atomic>

#include "runner/support/machine.hpp"

namespace rookery {

/// The time that one run may take. The start of a worker or of a program, which runs share, is not counted.
class TimeLimit {
 public:
  explicit TimeLimit(double seconds) : allowed_(seconds), deadline_(seconds + seconds_to_get_ready) {}

  /// The run itself starts now. Another thread may be asking `is_over`.
  void start() { deadline_ = watch_.seconds() + allowed_; }
  bool is_over() const { return watch_.seconds() > deadline_; }

 private:
  static constexpr double seconds_to_get_ready = 120;

  Stopwatch watch_;
  double allowed_;
  std::atomic<double> deadline_;
};

}  // namespace rookery
