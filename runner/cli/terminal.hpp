#pragma once

#include <optional>

#include "runner/cli/signals.hpp"
#include "runner/support/progress_display.hpp"
#include "runner/support/table.hpp"

namespace rookery::cli {

/// The program's monitor: it writes to stderr, and turns a signal during a sweep into a stop.
class Terminal {
 public:
  explicit Terminal(bool shows_progress);
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;

  const Monitor& monitor() const { return monitor_; }

 private:
  void follow(const SweepProgress& progress);

  bool shows_progress_;
  ProgressDisplay display_;
  std::stop_source stop_;
  std::optional<SignalCatcher> catcher_;
  Monitor monitor_;
};

/// Throws if stdout cannot be written.
void print(std::string_view text);
/// To stdout; the notes go to stderr where the format has no place for them.
void print(const Table& table, Format format);
/// A line on stderr.
void print_message(const std::string& line);

}  // namespace rookery::cli
