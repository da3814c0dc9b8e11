#pragma once

#include "core/monitor.hpp"

namespace rookery {

/// Messages and progress on stderr, for a front end that wants them there: a bar on a terminal, and elsewhere a line
/// now and then.
class ProgressDisplay {
 public:
  ProgressDisplay();

  void show(const std::string& line);
  void show(const SweepProgress& progress);

 private:
  void draw_bar(const SweepProgress& progress);
  void clear_bar();

  bool on_terminal_;
  bool has_bar_ = false;
  double next_time_ = 0;
};

}  // namespace rookery
