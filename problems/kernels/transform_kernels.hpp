// Maps from a tile of rows to another.
#pragma once

#include "core/matrix.hpp"

namespace rookery::kernel {

/// (x - origin)·scale, per coordinate.
void shift(const Points& in, const Rows& out, const double* origin, const double* scale);

/// The oscillation T_osz, on the first and the last coordinate only.
void oscillate_ends(const Points& in, const Rows& out);

/// T_asy: a positive v becomes v^(1 + slope·sqrt(v)). Any other takes its value from `otherwise`, which may be `out`.
void skew(const Points& in, const Points& otherwise, const Rows& out, const double* slopes);

/// Rounds to the nearest half where |v| > 1/2.
void round_to_halves(const Points& in, const Rows& out);

// The same for the coordinates of a transposed tile.
void shift_transposed(const Points& in, const Rows& out, const double* origin, const double* scale);
void oscillate_ends_transposed(const Points& in, const Rows& out);
void skew_transposed(const Points& in, const Points& otherwise, const Rows& out, const double* slopes);

}  // namespace rookery::kernel
