// Vectors and row loops for Highway kernels. This header is compiled once per SIMD target.
//
// A reduction keeps eight partial results, coordinate j going to partial j mod 8, and folds them in one fixed tree.
// So the width of the vectors changes no bit.
#if defined(ROOKERY_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef ROOKERY_LANES_INL
#undef ROOKERY_LANES_INL
#else
#define ROOKERY_LANES_INL
#endif

#include <hwy/highway.h>

#include "core/matrix.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128
inline constexpr size_t lanes = 1;
#else
inline constexpr size_t lanes = HWY_MAX_BYTES / sizeof(double);
#endif

using Tag = hn::FixedTag<double, lanes>;
using Vec = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;
inline constexpr Tag tag;
inline constexpr hn::RebindToUnsigned<Tag> word_tag;
using Words = hn::Vec<hn::RebindToUnsigned<Tag>>;

HWY_INLINE Vec splat(double number) { return hn::Set(tag, number); }
HWY_INLINE Vec load(const double* source) { return hn::LoadU(tag, source); }
HWY_INLINE void store(double* destination, Vec v) { hn::StoreU(v, tag, destination); }
HWY_INLINE Words bits_of(Vec v) { return hn::BitCast(word_tag, v); }
HWY_INLINE Vec from_bits(Words bits) { return hn::BitCast(tag, bits); }

// Highway has no arithmetic between vectors and numbers; with these, kernels read as formulas.
HWY_INLINE Vec operator+(Vec a, double b) { return a + splat(b); }
HWY_INLINE Vec operator+(double a, Vec b) { return splat(a) + b; }
HWY_INLINE Vec operator-(Vec a, double b) { return a - splat(b); }
HWY_INLINE Vec operator-(double a, Vec b) { return splat(a) - b; }
HWY_INLINE Vec operator*(Vec a, double b) { return a * splat(b); }
HWY_INLINE Vec operator*(double a, Vec b) { return splat(a) * b; }
HWY_INLINE Vec operator/(Vec a, double b) { return a / splat(b); }
HWY_INLINE Vec operator/(double a, Vec b) { return splat(a) / b; }
HWY_INLINE Mask operator<(Vec a, double b) { return a < splat(b); }
HWY_INLINE Mask operator>(Vec a, double b) { return a > splat(b); }
HWY_INLINE Mask operator==(Vec a, double b) { return a == splat(b); }
HWY_INLINE Vec square(Vec v) { return v * v; }
HWY_INLINE Vec cube(Vec v) { return v * v * v; }
using rookery::square;

/// The lanes' coordinates, counted from 1 as in the formulas, for the vector that starts at index `j`.
HWY_INLINE Vec ordinal(size_t j) {
  alignas(64) static constexpr double first[block_size] = {1, 2, 3, 4, 5, 6, 7, 8};
  return load(first) + real(static_cast<int>(j));
}

/// `v` in the first `count` lanes and `other` in the rest.
HWY_INLINE Vec keep_first(size_t count, Vec v, Vec other) { return hn::IfThenElse(hn::FirstN(tag, count), v, other); }

/// Folds the lanes of a vector: upper half onto lower half, until one is left.
template <class D, class Fold>
HWY_INLINE double fold_lanes(D /*tag*/, hn::Vec<D> v, [[maybe_unused]] Fold fold) {
  if constexpr (hn::MaxLanes(D{}) == 1) {
    return hn::GetLane(v);
  } else {
#if HWY_TARGET != HWY_SCALAR
    const hn::Half<D> half;
    return fold_lanes(half, fold(hn::LowerHalf(half, v), hn::UpperHalf(half, v)), fold);
#endif
  }
}

/// Folds `term(j)`, the vector of terms from index j on, over `size` terms.
template <class Fold, class Term>
HWY_INLINE double reduce(size_t size, double identity, Fold fold, Term term) {
  constexpr size_t ways = block_size / lanes;
  Vec partial[ways];
  for (Vec& way : partial) way = splat(identity);
  if constexpr (lanes == 1) {  // A plain loop spares the compiler sixteen copies of the term.
    for (size_t j = 0; j < size; ++j) partial[j % ways] = fold(partial[j % ways], term(j));
  } else {
    size_t j = 0;
    for (; j + block_size <= size; j += block_size) {
      HWY_UNROLL(8)
      for (size_t way = 0; way < ways; ++way) partial[way] = fold(partial[way], term(j + way * lanes));
    }
    HWY_UNROLL(8)
    for (size_t way = 0; way < ways; ++way, j += lanes) {
      if (j < size) partial[way] = fold(partial[way], keep_first(size - j, term(j), splat(identity)));
    }
  }
  for (size_t half = ways / 2; half > 0; half /= 2) {
    for (size_t way = 0; way < half; ++way) partial[way] = fold(partial[way], partial[way + half]);
  }
  return fold_lanes(tag, partial[0], fold);
}

template <class Term>
HWY_INLINE double sum_over(size_t size, Term term) {
  return reduce(size, 0.0, [](auto a, auto b) HWY_ATTR { return a + b; }, term);
}

template <class Term>
HWY_INLINE double maximum_over(size_t size, Term term) {
  return reduce(size, -infinity, [](auto a, auto b) HWY_ATTR { return hn::Max(a, b); }, term);
}

/// Sets out[j] = value(j) for `size` coordinates, rounded up to whole vectors.
template <class Value>
HWY_INLINE void fill(double* out, size_t size, Value value) {
  for (size_t j = 0; j < size; j += lanes) store(out + j, value(j));
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
