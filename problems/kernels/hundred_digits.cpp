// The first three functions of CEC2019, as the organisers' code computes them. Points fill the lanes.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/kernels/hundred_digits.cpp"
#include <hwy/foreach_target.h>

#include "problems/kernels/tile-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

/// The report's penalties at ±1.2 are (P - d)². The code has P² at 1.2 twice, which makes the origin a minimum.
void chebyshev(const BaseInput& z, double* values) {
  fill_across(z, values, [](Across rows) HWY_ATTR {
    Vec x[9];
    for (size_t j = 0; j < 9; ++j) x[j] = rows[j];
    const auto polynomial_at = [&](double t) HWY_ATTR {
      Vec p = x[0];
      for (size_t j = 1; j < 9; ++j) p = p * t + x[j];
      return p;
    };
    const Vec edge = polynomial_at(1.2);
    Vec total = hn::IfThenElseZero(edge < 72.66066688, 2.0 * square(edge));
    for (int k = 0; k <= 288; ++k) total = total + square(positive_part(abs(polynomial_at(k / 144.0 - 1)) - 1.0));
    return total;
  });
}

/// The variables fill the matrix by rows, where the report says columns.
void inverse_hilbert(const BaseInput& z, double* values) {
  fill_across(z, values, [](Across rows) HWY_ATTR {
    Vec total = splat(0);
    for (size_t j = 0; j < 4; ++j) {
      const Vec column[] = {rows[j], rows[4 + j], rows[8 + j], rows[12 + j]};
      for (size_t i = 0; i < 4; ++i) {
        Vec product = splat(0);
        for (size_t k = 0; k < 4; ++k) product = product + 1 / real(i + k + 1) * column[k];
        total = total + abs(product - (i == j ? 1.0 : 0.0));
      }
    }
    return total;
  });
}

void lennard_jones(const BaseInput& z, double* values) {
  fill_across(z, values, [](Across rows) HWY_ATTR {
    Vec x[18];
    for (size_t j = 0; j < 18; ++j) x[j] = rows[j];
    Vec energy = splat(0);
    for (size_t a = 0; a < 18; a += 3) {
      for (size_t b = a + 3; b < 18; b += 3) {
        const Vec u = cube(square(x[a] - x[b]) + square(x[a + 1] - x[b + 1]) + square(x[a + 2] - x[b + 2]));
        energy = energy + where(u > 1e-10, (1.0 / u - 2.0) / u, splat(1e20));
      }
    }
    return energy + 12.7120622568;
  });
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
ROOKERY_BASE_FUNCTION(chebyshev);
ROOKERY_BASE_FUNCTION(inverse_hilbert);
ROOKERY_BASE_FUNCTION(lennard_jones);
}  // namespace rookery
#endif
