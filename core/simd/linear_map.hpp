#pragma once

#include "core/matrix.hpp"

namespace rookery::simd {

/// out[i] = Σ_j in[i][j]·basis[j], added in the order of j. `out` must not overlap the others.
///
/// With the transpose of M as `basis`, this applies M to every row of `in`.
void multiply(const Points& in, const Points& basis, const Rows& out);

/// out[j][i] = in[i][j], and the last entry of each row again to the end of its vector. They must not overlap.
void transpose(const Points& in, const Rows& out);

}  // namespace rookery::simd
