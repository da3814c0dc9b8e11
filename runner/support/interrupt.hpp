#pragma once

#include <atomic>
#include <stdexcept>

namespace rookery {

/// The user stopped the work. The program exits with 130.
class Interrupted : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// After Ctrl-C at a terminal, ends the process by that signal: only then does a shell stop its loop or script too.
void pass_on_keyboard_interrupt();
/// The same, and after any other signal exits with 130.
[[noreturn]] void exit_as_interrupted();

/// While one exists, SIGINT, SIGTERM and SIGHUP set its flag and do not end the program.
class StopOnSignal {
 public:
  StopOnSignal();
  StopOnSignal(const StopOnSignal&) = delete;
  StopOnSignal& operator=(const StopOnSignal&) = delete;
  ~StopOnSignal();

  std::atomic<bool>& flag();
};

}  // namespace rookery
