#pragma once

#include <atomic>

#include "runner/support/machine.hpp"

namespace rookery {

/// Reports on stderr how far a sweep is: a bar on a terminal, and elsewhere a line now and then.
class Progress {
 public:
  /// Cost is in any unit; it weighs the runs for the time left.
  Progress(uint64_t runs, double cost, bool quiet);

  /// One thread may add while another shows.
  void add(double cost, uint64_t evaluations);
  /// Call it often; it knows when there is something to say.
  void show();
  /// Removes the bar.
  void clear() const;

  uint64_t done() const { return done_; }
  double seconds() const { return watch_.seconds(); }
  /// "12.5M evaluations/s".
  std::string rate() const;

 private:
  uint64_t runs_;
  double cost_;
  bool quiet_;
  bool on_terminal_;
  Stopwatch watch_;
  double next_line_ = 2;
  std::atomic<uint64_t> done_ = 0;
  std::atomic<double> done_cost_ = 0;
  std::atomic<double> evaluations_ = 0;
};

}  // namespace rookery
