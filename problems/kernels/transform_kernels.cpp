#include "problems/kernels/transform_kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/kernels/transform_kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/simd/dispatch.hpp"
#include "problems/kernels/tile-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

void shift(const Points& in, const Rows& out, const double* origin, const double* scale) {
  map_rows(in, out, [=](Vec x, size_t j) HWY_ATTR { return (x - load(origin + j)) * load(scale + j); });
}

void oscillate_ends(const Points& in, const Rows& out) {
  const BaseInput tile{in.data(), nullptr, in.stride(), in.rows(), in.columns(), nullptr, nullptr};
  TileValues first;
  TileValues last;
  if (lanes > 1 && in.rows() == 1) {  // Both ends fit one vector.
    store(first.data(), oscillation(keep_first(1, splat(in[0][0]), splat(in[0][in.columns() - 1]))));
    last[0] = first[1];
  } else {
    fill_across(tile, first.data(), [](Across x) HWY_ATTR { return oscillation(x[0]); });
    fill_across(tile, last.data(), [&](Across x) HWY_ATTR { return oscillation(x[in.columns() - 1]); });
  }
  // Whole vectors are written, because the next kernel would stall on loading one that was written in parts.
  for (size_t i = 0; i < in.rows(); ++i) {
    fill(out[i].data(), in.columns(), [&](size_t j) HWY_ATTR {
      return where(ordinal(j) == 1.0, splat(first[i]),
                   where(ordinal(j) == real(in.columns()), splat(last[i]), load(in[i].data() + j)));
    });
  }
}

void shift_transposed(const Points& tile, const Rows& shifted, const double* origin, const double* scale) {
  // Private copies stay in registers while numbers are written.
  const Points in = tile;
  const Rows out = shifted;
  for (size_t j = 0; j < in.rows(); ++j) {
    map_rows(in[j], out[j],
             [o = splat(origin[j]), factor = splat(scale[j])](Vec x, size_t) HWY_ATTR { return (x - o) * factor; });
  }
}

void oscillate_ends_transposed(const Points& in, const Rows& out) {
  map_rows(in, out, [](Vec x, size_t) HWY_ATTR { return x; });
  for (const size_t j : {size_t{0}, in.rows() - 1})
    map_rows(in[j], out[j], [](Vec x, size_t) HWY_ATTR { return oscillation(x); });
}

// T_asy takes two short passes, which let the CPU overlap neighbouring vectors.
HWY_INLINE Vec skew_exponent(Vec x, Vec slope) {
  const Vec v = where(x > 0.0, x, splat(1));
  return slope * sqrt(v) * log(v);
}

HWY_INLINE void apply_skew(const double* x, const double* exponents, const double* fallback, size_t size, double* out) {
  fill(out, size, [&](size_t j) HWY_ATTR {
    return where(load(x + j) > 0.0, load(x + j) * exp(load(exponents + j)), load(fallback + j));
  });
}

void skew(const Points& in, const Points& otherwise, const Rows& out, const double* slopes) {
  constexpr size_t piece = 128;
  for (size_t i = 0; i < in.rows(); ++i) {
    for (size_t first = 0; first < in.columns(); first += piece) {
      const size_t size = HWY_MIN(piece, in.columns() - first);
      const double* const row = in[i].data() + first;
      double exponents[piece];
      fill(exponents, size, [&](size_t j) HWY_ATTR { return skew_exponent(load(row + j), load(slopes + first + j)); });
      apply_skew(row, exponents, otherwise[i].data() + first, size, out[i].data() + first);
    }
  }
}

void skew_transposed(const Points& in, const Points& otherwise, const Rows& out, const double* slopes) {
  double exponents[TransposedTile::largest_dimension][padded(tile_rows)];
  for (size_t j = 0; j < in.rows(); ++j) {
    const double* const row = in[j].data();
    fill(exponents[j], in.columns(), [&](size_t i) HWY_ATTR { return skew_exponent(load(row + i), splat(slopes[j])); });
  }
  for (size_t j = 0; j < in.rows(); ++j)
    apply_skew(in[j].data(), exponents[j], otherwise[j].data(), in.columns(), out[j].data());
}

void round_to_halves(const Points& in, const Rows& out) {
  map_rows(in, out, [](Vec v, size_t) HWY_ATTR { return where(abs(v) > 0.5, 0.5 * floor(2.0 * v + 0.5), v); });
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
ROOKERY_DISPATCH(kernel, shift, (const Points& in, const Rows& out, const double* origin, const double* scale),
                 (in, out, origin, scale))
ROOKERY_DISPATCH(kernel, oscillate_ends, (const Points& in, const Rows& out), (in, out))
ROOKERY_DISPATCH(kernel, skew, (const Points& in, const Points& otherwise, const Rows& out, const double* slopes),
                 (in, otherwise, out, slopes))
ROOKERY_DISPATCH(kernel, shift_transposed,
                 (const Points& in, const Rows& out, const double* origin, const double* scale),
                 (in, out, origin, scale))
ROOKERY_DISPATCH(kernel, oscillate_ends_transposed, (const Points& in, const Rows& out), (in, out))
ROOKERY_DISPATCH(kernel, skew_transposed,
                 (const Points& in, const Points& otherwise, const Rows& out, const double* slopes),
                 (in, otherwise, out, slopes))
ROOKERY_DISPATCH(kernel, round_to_halves, (const Points& in, const Rows& out), (in, out))
}  // namespace rookery
#endif
