#pragma once

#include "core/monitor.hpp"
#include "runner/support/table.hpp"

namespace rookery::commands {

/// What a command gives. Each is a function from its options and a monitor to this; it throws an InputError for bad
/// input, Interrupted if the monitor stops it, and a std::runtime_error for any other failure.
struct Output {
  std::vector<NamedTable> tables = {};  ///< The main one first.
  std::vector<std::string> notes = {};  ///< About all of them.
  std::string summary = {};             ///< What was done, or found.
  bool failed = false;                  ///< A run failed, or results got worse.
  uint64_t failed_runs = 0;
};

}  // namespace rookery::commands
