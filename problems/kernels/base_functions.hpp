// The functions from which every suite is composed. Each maps a tile of rows z to a value per row.
#pragma once

#include "core/random.hpp"
#include "core/simd/dispatch.hpp"

namespace rookery {

/// The most rows that a kernel gets at once; a tile and its intermediate results stay in the first-level cache.
inline constexpr size_t tile_rows = 30;

/// A number for each row of a tile. Kernels write whole vectors, hence the padding.
using TileValues = std::array<double, padded(tile_rows)>;

struct BaseInput {
  const double* data;      ///< The first coordinate of the first row; in a hybrid function, of its segment.
  const double* previous;  ///< The same before the last transform.
  size_t stride;
  size_t rows;
  size_t size;
  const double* weights;
  Random* noise;
  size_t step = 1;  ///< From one coordinate to the next. In a transposed tile it is the stride that is 1.

  bool is_transposed() const { return step != 1; }
};

struct BaseFunction {
  void (*evaluate)(const BaseInput& z, double* values);
  /// Optional: a constant for index j of n, which is worked out once and handed back in `BaseInput::weights`.
  double (*weight)(size_t j, size_t n);
};

/// j/(n - 1), the position of index j between the first and the last.
constexpr double ramp(size_t j, size_t n) { return n == 1 ? 0 : real(j) / real(n - 1); }

namespace base {

// unimodal.cpp
extern const BaseFunction sphere, sphere_about_weights, elliptic, cigar, discus, different_powers, rosenbrock,
    centred_rosenbrock, schwefel_1_2, schwefel_2_21, schwefel_2_22, smooth_step, noisy_quartic, schwefel_2_20, quartic,
    stochastic, sum_of_powers, powell_sum, chung_reynolds, csendes, schumer_steiglitz, powell, zakharov, happy_cat,
    hgbat;

// multimodal.cpp
extern const BaseFunction rastrigin, ackley, ackley_of_large_angles, griewank, schwefel_2_26, penalized_1, penalized_2,
    alpine_1, levy, centred_levy, inverted_cosine_wave, pathological, schaffer_6_chain, corrugated_spring;

// rugged.cpp
extern const BaseFunction weierstrass, katsuura, folded_schwefel, cyclic_schaffer_6, schaffer_7, griewank_rosenbrock,
    lunacek, unrotated_lunacek;

// low_dimensional.cpp
extern const BaseFunction foxholes, kowalik, six_hump_camel, branin, goldstein_price, hartmann_3, hartmann_6, shekel_5,
    shekel_7, shekel_10;

// hundred_digits.cpp
extern const BaseFunction chebyshev, inverse_hilbert, lennard_jones;

// planar.cpp
extern const BaseFunction schaffer_1, schaffer_2, egg_crate, bohachevsky_2, davis, price_2, tsoulos, three_hump_camel,
    beale, holder_table;

}  // namespace base
}  // namespace rookery

/// Defines base::`name` as the current SIMD target's kernel of that name.
#define ROOKERY_BASE_FUNCTION(name, ...)                                                         \
  HWY_EXPORT(name);                                                                              \
  constinit const BaseFunction base::name {                                                      \
    [](const BaseInput& z, double* values) { ROOKERY_KERNEL(name)(z, values); }, { __VA_ARGS__ } \
  }
