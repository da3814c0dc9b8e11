// The CEC competitions' measure of the time that an algorithm takes besides its evaluations.
#pragma once

#include "runner/archive/archive.hpp"
#include "runner/plan/plan.hpp"
#include "runner/support/table.hpp"

namespace rookery {

struct ComplexityRule {
  Block block;  ///< What is timed.
  bool has_t0;  ///< Whether the unit is T0, the time of a fixed loop. Otherwise it is T1.
};

/// "cec2017" or "cec2024". Refuses another name.
ComplexityRule complexity_rule(const std::string& name);

/// Times T0 and the bare evaluations T1 now, and takes T2 from the plan's runs in the archive.
Table complexity_table(const ComplexityRule& rule, const Plan& plan, const Archive& archive,
                       const std::vector<std::string>& labels);

}  // namespace rookery
