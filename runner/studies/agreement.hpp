#pragma once

#include <span>

#include "runner/studies/study.hpp"

namespace rookery {

/// Only the first two are agreement.
enum class Agreement : std::uint8_t { reproduced, near, differs, not_comparable, inconclusive };

const char* describe(Agreement agreement);

/// The rule, in the words that reports show.
extern const char* const agreement_rule;

/// Compares a published cell with measured values, ascending. Both are above `optimum`, and distances from it below
/// `zero` count as 0.
Agreement judge(const PublishedCell& published, std::span<const double> values, double optimum, double zero);

}  // namespace rookery
