#pragma once

namespace rookery::cli {

/// While one exists, SIGINT, SIGTERM and SIGHUP are only noted, and do not end the program.
class SignalCatcher {
 public:
  SignalCatcher();
  SignalCatcher(const SignalCatcher&) = delete;
  SignalCatcher& operator=(const SignalCatcher&) = delete;
  ~SignalCatcher();
};

bool has_caught_signal();

/// After Ctrl-C at a terminal, ends the process by that signal: only then does a shell stop its loop or script too.
void pass_on_keyboard_interrupt();
/// The same, and after any other signal exits with 130.
[[noreturn]] void exit_as_interrupted();

}  // namespace rookery::cli
