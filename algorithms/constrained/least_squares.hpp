#pragma once

#include "core/matrix.hpp"

namespace rookery::constrained {

/// The shortest `factors` for which Σ factors[j]·columns[j] is nearest to `target`, by the pseudo-inverse. Singular
/// values below 1e-12 of the largest are dropped. False if a number is not finite.
bool solve_least_squares(const Points& columns, ConstRow target, Row factors);

}  // namespace rookery::constrained
