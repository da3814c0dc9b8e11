#pragma once

#include <mutex>
#include <optional>
#include <utility>
#include <vector>

#include "runner/support/progress_display.hpp"

namespace rookery::python {

/// A monitor that keeps its news until Python asks, so that the library's threads never wait for the interpreter.
class Mailbox {
 public:
  /// With `uses_stderr`, the news goes there at once, as the program's does.
  Mailbox(bool uses_stderr, bool shows_progress)
      : shows_progress_(shows_progress),
        monitor_{stop_.get_token(), [this](const std::string& line) { take_in(line); },
                 [this](const SweepProgress& progress) { take_in(progress); }} {
    if (uses_stderr) display_.emplace();
  }

  const Monitor& monitor() const { return monitor_; }
  void stop() { stop_.request_stop(); }

  std::vector<std::string> take_messages() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(messages_, {});
  }
  std::optional<SweepProgress> take_progress() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(progress_, {});
  }

 private:
  void take_in(const std::string& line) {
    const std::scoped_lock lock(mutex_);
    display_ ? display_->show(line) : messages_.push_back(line);
  }
  void take_in(const SweepProgress& progress) {
    const std::scoped_lock lock(mutex_);
    if (display_ && shows_progress_) display_->show(progress);
    progress_ = progress;
  }

  bool shows_progress_;
  std::mutex mutex_;
  std::vector<std::string> messages_;
  std::optional<SweepProgress> progress_;
  std::optional<ProgressDisplay> display_;
  std::stop_source stop_;
  Monitor monitor_;
};

}  // namespace rookery::python
