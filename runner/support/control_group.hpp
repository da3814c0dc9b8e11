#pragma once

#include <string>

#include "core/numbers.hpp"

namespace rookery {

/// What containers, systemd and job schedulers allow a process. Infinite where there is no limit.
struct ControlGroupLimits {
  double bytes = infinity;
  double cores = infinity;  ///< The CPU quota; it need not be whole.
};

/// The least limits from the process's own control groups up to their roots, in version 1 and version 2. `process`
/// is the folder that has the files `cgroup` and `mountinfo`.
ControlGroupLimits control_group_limits(const std::string& process = "/proc/self");

}  // namespace rookery
