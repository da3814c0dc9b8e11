#include "core/simd/row_math.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/row_math.cpp"
#include <hwy/foreach_target.h>

#include "core/simd/dispatch.hpp"
#include "core/simd/math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

/// numbers[place] in each lane, for whole places below 2^52.
HWY_INLINE Vec look_up(const double* numbers, Vec place) {
  const Words index = hn::Xor(bits_of(place + 0x1p52), bits_of(splat(0x1p52)));
  return hn::GatherIndex(tag, numbers, hn::BitCast(hn::RebindToSigned<Tag>(), index));
}

void exp_row(ConstRow x, Row out) {
  fill(out.data(), x.size(), [&](size_t j) HWY_ATTR { return exp(load(x.data() + j)); });
}

void sin_turns_row(ConstRow x, Row out) {
  fill(out.data(), x.size(), [&](size_t j) HWY_ATTR { return sin_turns(load(x.data() + j)); });
}

void gather(const Points& points, ConstRow index, Row out) {
  fill(out.data(), out.size(), [&](size_t j) HWY_ATTR {
    const Vec row = keep_first(out.size() - j, floor(load(index.data() + j)), splat(0));
    return look_up(points.data(), hn::MulAdd(row, splat(real(points.stride())), ordinal(j) - 1.0));
  });
}

/// Counts the totals that each lane has passed. On a small wheel that is quicker than look-ups.
HWY_INLINE void spin_by_counting(const double* running_total, size_t stride, size_t count, ConstRow u, Row out) {
  constexpr size_t ways = block_size / 2;
  const double total = running_total[(count - 1) * stride];
  for (size_t first = 0; first < u.size(); first += ways * lanes) {
    Vec marks[ways];
    Vec passed[ways];
    HWY_UNROLL(4)
    for (size_t way = 0; way < ways; ++way) {
      marks[way] = first + way * lanes < u.size() ? load(u.data() + first + way * lanes) * total : splat(0);
      passed[way] = splat(0);
    }
    for (size_t k = 0; k + 1 < count; ++k) {
      const Vec so_far = splat(running_total[k * stride]);
      HWY_UNROLL(4)
      for (size_t way = 0; way < ways; ++way) passed[way] = where(so_far <= marks[way], passed[way] + 1.0, passed[way]);
    }
    HWY_UNROLL(4)
    for (size_t way = 0; way < ways; ++way) {
      if (first + way * lanes < u.size()) store(out.data() + first + way * lanes, passed[way]);
    }
  }
}

/// A binary search in every lane. Each halving passes over the whole row, so that the look-ups overlap.
void spin(const double* running_total, size_t stride, size_t count, ConstRow u, Row out) {
  if (count <= 8 * lanes) {
    spin_by_counting(running_total, stride, count, u, out);
    return;
  }
  constexpr size_t piece = 64;
  const double total = running_total[(count - 1) * stride];
  for (size_t first = 0; first < u.size(); first += piece) {
    const size_t size = HWY_MIN(piece, u.size() - first);
    double places[piece];
    fill(places, size, [](size_t) HWY_ATTR { return splat(0); });
    for (size_t left = count; left > 1; left -= left / 2) {
      const size_t half = left / 2;
      fill(places, size, [&](size_t j) HWY_ATTR {
        const Vec place = load(places + j);
        const Vec below = look_up(running_total + (half - 1) * stride, place * real(stride));
        return where(below <= load(u.data() + first + j) * total, place + real(half), place);
      });
    }
    fill(out.data() + first, size, [&](size_t j) HWY_ATTR { return load(places + j); });
  }
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
HWY_EXPORT(exp_row);
HWY_EXPORT(sin_turns_row);
void simd::exp(ConstRow x, Row out) { ROOKERY_KERNEL(exp_row)(x, out); }
void simd::sin_turns(ConstRow x, Row out) { ROOKERY_KERNEL(sin_turns_row)(x, out); }
ROOKERY_DISPATCH(simd, gather, (const Points& points, ConstRow index, Row out), (points, index, out))
ROOKERY_DISPATCH(simd, spin, (const double* running_total, size_t stride, size_t count, ConstRow u, Row out),
                 (running_total, stride, count, u, out))
}  // namespace rookery
#endif
