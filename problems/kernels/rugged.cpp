// The rugged base functions of the competitions.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/kernels/rugged.cpp"
#include <hwy/foreach_target.h>

#include "problems/kernels/tile-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

void weierstrass(const BaseInput& z, double* values) {
  sum_along(z, values, [](Along at) HWY_ATTR { return 0.5 * weierstrass_series<3, 7>(at.z()); });
}

/// Σ |2^j·a - round(2^j·a)|/2^j for j = 1..32. Each term is the distance from a to a grid twice as fine as the last,
/// which folding gives exactly. Four stretches of the series run side by side, to hide the latency.
HWY_INLINE Vec katsuura_series(Vec a) {
  constexpr double scales[] = {1, 0x1p8, 0x1p16, 0x1p24};
  Vec distances[4];
  Vec totals[4];
  HWY_UNROLL(4)
  for (size_t k = 0; k < 4; ++k) {
    distances[k] = abs(scales[k] * a - nearest_integer(scales[k] * a));
    totals[k] = splat(0);
  }
  HWY_UNROLL(8)
  for (unsigned j = 1; j <= 8; ++j) {
    HWY_UNROLL(4)
    for (size_t k = 0; k < 4; ++k) {
      distances[k] = hn::Min(distances[k], 1 / real(1U << j) - distances[k]);
      totals[k] = totals[k] + distances[k];
    }
  }
  return (totals[0] + 0x1p-8 * totals[1]) + 0x1p-16 * (totals[2] + 0x1p-8 * totals[3]);
}

/// The weight is the exponent 10/n^1.2.
void katsuura(const BaseInput& z, double* values) {
  product_along(z, values, [](Along at) HWY_ATTR { return 1.0 + at.i() * katsuura_series(at.z()); });
  fill_across(z, values, [&](Across rows) HWY_ATTR {
    return 10 / square(real(z.size)) * (pow(rows.of(values), z.weights[0]) - 1.0);
  });
}

/// Schwefel's function, centred; beyond ±500 it is folded back and penalised.
void folded_schwefel(const BaseInput& z, double* values) {
  const double penalty = 1 / (10000 * real(z.size));
  sum_along(z, values, [penalty](Along at) HWY_ATTR {
    const Vec v = at.z() + 420.9687462275036;
    const Vec remainder = hn::NegMulAdd(splat(500), floor(abs(v) * 0.002), abs(v));
    const Vec folded = where(abs(v) > 500.0, abs(500.0 - remainder), abs(v));
    const Vec wave = hn::CopySignToAbs(folded, v) * sin(sqrt(folded));
    return 418.9828872724338 - wave + penalty * square(positive_part(abs(v) - 500.0));
  });
}

void cyclic_schaffer_6(const BaseInput& z, double* values) {
  sum_along(z, values, [size = z.size](Along at) HWY_ATTR {
    const Vec q = square(at.z()) + square(at.next_cyclic(size));
    // Past 1e14 the term rounds to 1/2 whatever the sine is, so the slow reduction of a large angle is spared.
    return schaffer_term(sqrt(hn::Min(q, splat(1e14))), q);
  });
}

// With w = (a² + b²)^(1/20), a term of Schaffer's F7 is w^5·(1 + sin²(50·w²)). Short passes let the CPU overlap
// neighbouring vectors.
HWY_INLINE void fill_log_roots(const double* a, const double* b, size_t size, double* logs) {
  fill(logs, size, [&](size_t j) HWY_ATTR {
    const Vec q = square(load(a + j)) + square(load(b + j));
    return where(hn::And(q > 0.0, q < infinity), 0.05 * log(q), where(q == 0.0, splat(-infinity), q));
  });
}

HWY_INLINE void exponentiate(double* w, size_t size) {
  fill(w, size, [&](size_t j) HWY_ATTR { return exp(load(w + j)); });
}

HWY_INLINE Vec schaffer_7_term(Vec w) {
  const Vec tenth = square(w);
  return square(tenth) * w * (1.0 + square(sin(50.0 * tenth)));
}

void sum_transposed_schaffer_7(const BaseInput& z, double* values) {
  double w[TransposedTile::largest_dimension * padded(tile_rows)];
  for (size_t j = 0; j + 1 < z.size; ++j)
    fill_log_roots(z.data + j * z.step, z.data + (j + 1) * z.step, z.rows, w + j * z.step);
  for (size_t j = 0; j + 1 < z.size; ++j) exponentiate(w + j * z.step, z.rows);
  BaseInput roots = z;
  roots.data = w;
  sum_along(roots, z.size - 1, values, [](Along at) HWY_ATTR { return schaffer_7_term(at.z()); });
}

HWY_INLINE double sum_schaffer_7(const double* row, size_t terms) {
  constexpr size_t piece = 128;
  double total = 0;
  for (size_t first = 0; first < terms; first += piece) {
    const size_t size = HWY_MIN(piece, terms - first);
    double w[piece];
    fill_log_roots(row + first, row + first + 1, size, w);
    exponentiate(w, size);
    total += sum_over(size, [&](size_t j) HWY_ATTR { return schaffer_7_term(load(w + j)); });
  }
  return total;
}

void schaffer_7(const BaseInput& z, double* values) {
  if (z.is_transposed()) {
    sum_transposed_schaffer_7(z, values);
  } else {
    for (size_t i = 0; i < z.rows; ++i) values[i] = sum_schaffer_7(z.data + i * z.stride, z.size - 1);
  }
  for (size_t i = 0; i < z.rows; ++i) values[i] = square(values[i] / real(z.size - 1));
}

void griewank_rosenbrock(const BaseInput& z, double* values) {
  sum_along(z, values, [size = z.size](Along at) HWY_ATTR {
    const Vec r = rosenbrock_term(at.z() + 1.0, at.next_cyclic(size) + 1.0);
    return square(r) * (1.0 / 4000) - cos(r) + 1.0;
  });
}

/// The two funnels are measured before the last transform, the ripples after it.
void lunacek(const BaseInput& z, double* values) {
  const double n = real(z.size);
  const double steepness = 1 - 1 / (2 * std::sqrt(n + 20) - 8.2);
  const double gap = 2.5 + std::sqrt(5.25 / steepness);
  BaseInput unrotated = z;
  unrotated.data = z.previous;
  TileValues near;
  TileValues far;
  sum_squares(unrotated, near.data());
  sum_along(unrotated, far.data(), [gap](Along at) HWY_ATTR { return square(at.z() + gap); });
  sum_along(z, values, [](Along at) HWY_ATTR { return cos_turns(at.z()); });
  for (size_t i = 0; i < z.rows; ++i) values[i] = HWY_MIN(near[i], n + steepness * far[i]) + 10 * (n - values[i]);
}

void unrotated_lunacek(const BaseInput& z, double* values) {
  BaseInput same = z;
  same.previous = z.data;
  lunacek(same, values);
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
ROOKERY_BASE_FUNCTION(weierstrass);
ROOKERY_BASE_FUNCTION(katsuura, [](size_t, size_t n) { return 10 / std::pow(real(n), 1.2); });
ROOKERY_BASE_FUNCTION(folded_schwefel);
ROOKERY_BASE_FUNCTION(cyclic_schaffer_6);
ROOKERY_BASE_FUNCTION(schaffer_7);
ROOKERY_BASE_FUNCTION(griewank_rosenbrock);
ROOKERY_BASE_FUNCTION(lunacek);
ROOKERY_BASE_FUNCTION(unrotated_lunacek);
}  // namespace rookery
#endif
