// Facts about this build and the machine that it runs on.
#pragma once

#include <chrono>
#include <string>

#include "core/numbers.hpp"

namespace rookery {

std::string program_version();
std::string program_commit();
std::string compiler_name();
std::string cpu_name();

/// The cores that this process may use, within its control group's quota.
size_t usable_cores();

uint64_t nanoseconds_since_1970();
/// "2026-01-31T12:00:00Z".
std::string utc_now();

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace rookery
