#include "runner/support/machine.hpp"

#include <oneapi/tbb/info.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <ctime>
#include <fstream>

#include "core/text.hpp"
#include "generated/version.hpp"
#include "runner/support/control_group.hpp"

namespace rookery {

std::string program_version() { return ROOKERY_VERSION; }

std::string program_commit() { return ROOKERY_COMMIT; }

std::string compiler_name() {
#ifdef __clang__
  return "Clang " + std::string(trim(__clang_version__));
#else
  return "GCC " __VERSION__;
#endif
}

std::string cpu_name() {
  std::ifstream facts("/proc/cpuinfo");
  for (std::string line; std::getline(facts, line);) {
    if (line.starts_with("model name") || line.starts_with("CPU part")) return split(line, ':').back();
  }
  return "unknown";
}

size_t usable_cores() {
  // oneTBB knows the affinity mask, but no quota.
  return static_cast<size_t>(std::min(real(tbb::info::default_concurrency()), std::ceil(control_group_limits().cores)));
}

uint64_t nanoseconds_since_1970() {
  return std::chrono::nanoseconds(std::chrono::system_clock::now().time_since_epoch()).count();
}

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm calendar{};
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%FT%TZ", gmtime_r(&now, &calendar))};
}

}  // namespace rookery
