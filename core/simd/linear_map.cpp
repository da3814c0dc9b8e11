#include "core/simd/linear_map.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/linear_map.cpp"
#include <hwy/foreach_target.h>

#include "core/simd/dispatch.hpp"
#include "core/simd/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

/// `Height` rows by `Width` vectors of the product, held in registers throughout.
template <size_t Height, size_t Width>
HWY_INLINE void multiply_block(const double* in, size_t in_stride, size_t depth, const double* basis, size_t stride,
                               double* out) {
  Vec sums[Height * Width];
  HWY_UNROLL(24)
  for (size_t k = 0; k < Height * Width; ++k) sums[k] = splat(0);
  for (size_t j = 0; j < depth; ++j, basis += stride) {
    Vec factors[Height];
    HWY_UNROLL(24)
    for (size_t i = 0; i < Height; ++i) factors[i] = splat(in[i * in_stride + j]);
    HWY_UNROLL(24)
    for (size_t v = 0; v < Width; ++v) {
      const Vec entries = load(basis + v * lanes);
      HWY_UNROLL(24)
      for (size_t i = 0; i < Height; ++i) sums[i * Width + v] = hn::MulAdd(factors[i], entries, sums[i * Width + v]);
    }
  }
  HWY_UNROLL(24)
  for (size_t k = 0; k < Height * Width; ++k) store(out + k / Width * stride + k % Width * lanes, sums[k]);
}

/// As many whole blocks as fit from `row` on. Returns the first row that is left.
template <size_t Height, size_t Width>
HWY_NOINLINE size_t multiply_blocks(const Points& in, const double* basis, const Rows& out, size_t column, size_t row) {
  for (; row + Height <= in.rows(); row += Height) {
    multiply_block<Height, Width>(in[row].data(), in.stride(), in.columns(), basis + column, out.stride(),
                                  out[row].data() + column);
  }
  return row;
}

/// One panel of `Width` vectors, for all rows: the panel stays in the first-level cache. Heights that do not fit are
/// skipped here, because a single point would pay for entering each.
template <size_t Height, size_t Width>
HWY_INLINE void multiply_panel(const Points& in, const double* basis, const Rows& out, size_t column, size_t row) {
  if (row + Height <= in.rows()) row = multiply_blocks<Height, Width>(in, basis, out, column, row);
  if constexpr (Height > 1) multiply_panel<Height - 1, Width>(in, basis, out, column, row);
}

void multiply(const Points& in, const Points& basis, const Rows& out) {
  // The sums must hide the latency of two FMA units and still fit the registers: 12 of 16, or 24 of 32. A single row
  // needs more width.
  using Panel = void (*)(const Points&, const double*, const Rows&, size_t, size_t);
  constexpr size_t height = lanes == 8 ? 6 : 3;
  constexpr size_t narrow_height = lanes == 8 ? 6 : 5;
  static constexpr Panel panels[] = {multiply_panel<6, 1>,      multiply_panel<narrow_height, 2>,
                                     multiply_panel<height, 3>, multiply_panel<height, 4>,
                                     multiply_panel<1, 5>,      multiply_panel<1, 6>,
                                     multiply_panel<1, 7>,      multiply_panel<1, 8>};
  const size_t widest = in.rows() == 1 ? 8 : 4;
  size_t column = 0;
  for (size_t vectors = (out.columns() + lanes - 1) / lanes; vectors > 0;) {
    // The last two panels share what is left, so that neither is narrow.
    const size_t width = vectors >= 2 * widest ? widest : vectors > widest ? (vectors + 1) / 2 : vectors;
    panels[width - 1](in, basis.data(), out, column, 0);
    column += width * lanes;
    vectors -= width;
  }
}

/// Each round parts the even lanes from the odd ones.
HWY_INLINE void transpose_block([[maybe_unused]] Vec (&block)[lanes]) {
#if HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128
  HWY_UNROLL(3)
  for (size_t round = 1; round < lanes; round *= 2) {
    Vec parted[lanes];
    HWY_UNROLL(4)
    for (size_t k = 0; k < lanes / 2; ++k) {
      parted[k] = hn::ConcatEven(tag, block[2 * k + 1], block[2 * k]);
      parted[k + lanes / 2] = hn::ConcatOdd(tag, block[2 * k + 1], block[2 * k]);
    }
    HWY_UNROLL(8)
    for (size_t k = 0; k < lanes; ++k) block[k] = parted[k];
  }
#endif
}

/// At most `Width` columns from `first` on. The compiler drops the shuffles that a narrow strip does not need.
template <size_t Width>
HWY_INLINE void transpose_strip(Points in, Rows out, size_t first) {
  for (size_t i = 0; i < in.rows(); i += lanes) {
    Vec block[lanes];
    HWY_UNROLL(8)
    for (size_t k = 0; k < lanes; ++k) block[k] = load(in[HWY_MIN(i + k, in.rows() - 1)].data() + first);
    transpose_block(block);
    HWY_UNROLL(8)
    for (size_t k = 0; k < Width; ++k) {
      if (first + k < in.columns()) store(out[first + k].data() + i, block[k]);
    }
  }
}

void transpose(const Points& in, const Rows& out) {
  constexpr size_t narrow = HWY_MIN(lanes, 2);
  size_t first = 0;
  for (; first + narrow < in.columns(); first += lanes) transpose_strip<lanes>(in, out, first);
  if (first < in.columns()) transpose_strip<narrow>(in, out, first);
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
ROOKERY_DISPATCH(simd, multiply, (const Points& in, const Points& basis, const Rows& out), (in, basis, out))
ROOKERY_DISPATCH(simd, transpose, (const Points& in, const Rows& out), (in, out))
}  // namespace rookery
#endif
