// The library never exits, takes no signal and prints nothing. A monitor is how its caller hears from it and stops it.
#pragma once

#include <functional>
#include <stdexcept>
#include <stop_token>
#include <string>

#include "core/numbers.hpp"

namespace rookery {

struct SweepProgress {
  enum class Stage : std::uint8_t {
    started,
    running,  ///< Reported twenty times a second.
    stuck,    ///< After a stop the finished runs are saved, but one in this process does not return. It is waited for.
    ended,
  };

  Stage stage = Stage::started;
  uint64_t done = 0;
  uint64_t total = 0;
  double share = 0;  ///< Of the work, from 0 to 1.
  double seconds = 0;
  std::string text;  ///< The same as a line for the user, with the time left and any run that takes far too long.
};

/// Its functions are called from several threads, but one at a time.
struct Monitor {
  std::stop_token stop = {};
  std::function<void(const std::string& line)> on_message = {};
  std::function<void(const SweepProgress& progress)> on_progress = {};
};

/// A sweep was stopped through its monitor. The finished runs are saved, and the message says how to resume.
class Interrupted : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace rookery
