// The two ways in which base functions walk a tile: along each row, with coordinates in the lanes, and across
// rows, with points in the lanes. This header is compiled once per SIMD target.
#if defined(ROOKERY_TILE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef ROOKERY_TILE_INL
#undef ROOKERY_TILE_INL
#else
#define ROOKERY_TILE_INL
#endif

#include "core/simd/math-inl.hpp"
#include "problems/kernels/transposed_tile.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

/// Coordinates of a row from j on, or coordinate j of neighbouring rows if the tile is transposed.
struct Along {
  const double* row;
  const double* weights;
  size_t j;
  bool is_transposed = false;
  size_t step = 1;

  HWY_INLINE Vec z() const { return load(row + j * step); }
  HWY_INLINE Vec next() const { return load(row + (j + 1) * step); }
  /// The next coordinate, where the first follows the last of `size`.
  HWY_INLINE Vec next_cyclic(size_t size) const {
    if (is_transposed) return load(row + (j + 1 == size ? 0 : j + 1) * step);
    return where(i() == real(size), splat(row[0]), next());
  }
  HWY_INLINE Vec weight() const { return is_transposed ? splat(weights[j]) : load(weights + j); }
  /// Counted from 1.
  HWY_INLINE Vec i() const { return is_transposed ? splat(real(static_cast<int>(j + 1))) : ordinal(j); }
};

/// The partial results and the tree of `reduce`, with a row in each lane.
template <class Fold, class Term>
HWY_NOINLINE HWY_FLATTEN void reduce_transposed(const BaseInput& z, size_t terms, double identity, Fold fold,
                                                double* HWY_RESTRICT values, Term term) {
  const BaseInput tile = z;  // A private copy stays in registers.
  for (size_t i = 0; i < tile.rows; i += lanes) {
    Vec partial[block_size];
    const auto term_at = [&](size_t j)
                             HWY_ATTR { return term(Along{tile.data + i, tile.weights, j, true, tile.step}); };
    HWY_UNROLL(8)
    for (Vec& way : partial) way = splat(identity);
    for (size_t j = 0; j < terms; ++j) partial[j % block_size] = fold(partial[j % block_size], term_at(j));
    const auto quarter = [&](size_t k) HWY_ATTR { return fold(partial[k], partial[k + 4]); };
    store(values + i, fold(fold(quarter(0), quarter(2)), fold(quarter(1), quarter(3))));
  }
}

template <class Fold, class Term>
HWY_INLINE void reduce_along(const BaseInput& z, size_t terms, double identity, Fold fold, double* HWY_RESTRICT values,
                             Term term) {
  if constexpr (lanes >= TransposedTile::fewest_lanes) {
    if (z.is_transposed()) {
      reduce_transposed(z, terms, identity, fold, values, term);
      return;
    }
  }
  for (size_t i = 0; i < z.rows; ++i) {
    values[i] = reduce(terms, identity, fold,
                       [&](size_t j) HWY_ATTR { return term(Along{z.data + i * z.stride, z.weights, j}); });
  }
}

/// values[row] = the sum of the first `terms` terms of that row.
template <class Term>
HWY_INLINE void sum_along(const BaseInput& z, size_t terms, double* HWY_RESTRICT values, Term term) {
  reduce_along(z, terms, 0.0, [](auto a, auto b) HWY_ATTR { return a + b; }, values, term);
}

template <class Term>
HWY_INLINE void sum_along(const BaseInput& z, double* HWY_RESTRICT values, Term term) {
  sum_along(z, z.size, values, term);
}

template <class Term>
HWY_INLINE void product_along(const BaseInput& z, double* HWY_RESTRICT values, Term term) {
  reduce_along(z, z.size, 1.0, [](auto a, auto b) HWY_ATTR { return a * b; }, values, term);
}

/// Neighbouring rows of a tile. Lanes past the last row repeat it.
class Across {
 public:
  HWY_INLINE Across(const BaseInput& z, size_t first) : z_(z), first_(first) {}

  /// Coordinate j, counted from 0.
  HWY_INLINE Vec operator[](size_t j) const {
    if (z_.is_transposed()) return load(z_.data + first_ + j * z_.step);
    if (z_.rows == first_ + 1) return splat(z_.data[first_ * z_.stride + j]);
    const hn::RebindToSigned<Tag> index_tag;
    alignas(64) int64_t offsets[lanes];
    for (size_t lane = 0; lane < lanes; ++lane) {
      offsets[lane] = static_cast<int64_t>(HWY_MIN(first_ + lane, z_.rows - 1) * z_.stride);
    }
    return hn::GatherIndex(tag, z_.data + j, hn::Load(index_tag, offsets));
  }
  /// These rows' entries in an array of per-row results.
  HWY_INLINE Vec of(const double* results) const {
    // Reading a vector just after one number was written into it would stall the CPU.
    return z_.rows == first_ + 1 ? splat(results[first_]) : load(results + first_);
  }
  HWY_INLINE Vec of(const TileValues& results) const { return of(results.data()); }

 private:
  const BaseInput& z_;
  size_t first_;
};

template <class Value>
HWY_INLINE void fill_across(const BaseInput& z, double* values, Value value) {
  fill(values, z.rows, [&](size_t i) HWY_ATTR { return value(Across(z, i)); });
}

/// For a function of two variables.
template <class Value>
HWY_INLINE void fill_plane(const BaseInput& z, double* values, Value value) {
  fill_across(z, values, [&](Across x) HWY_ATTR { return value(x[0], x[1]); });
}

/// out[i] = value(in[i], j), a vector at a time.
template <class Value>
HWY_INLINE void map_rows(Points in, Rows out, Value value) {
  for (size_t i = 0; i < in.rows(); ++i) {
    const double* const row = in[i].data();
    fill(out[i].data(), in.columns(), [&](size_t j) HWY_ATTR { return value(load(row + j), j); });
  }
}

// Terms that several functions share.

inline constexpr double root_two = 1.4142135623730951;

HWY_INLINE void sum_squares(const BaseInput& z, double* values) {
  sum_along(z, values, [](Along at) HWY_ATTR { return square(at.z()); });
}

HWY_INLINE void sum_weighted_squares(const BaseInput& z, double* values) {
  sum_along(z, values, [](Along at) HWY_ATTR { return at.weight() * square(at.z()); });
}

HWY_INLINE Vec rosenbrock_term(Vec a, Vec b) { return 100.0 * square(a * a - b) + square(a - 1.0); }

/// 1/2 + (sin²(angle) - 1/2)/(1 + q/1000)².
HWY_INLINE Vec schaffer_term(Vec angle, Vec q) { return 0.5 + (square(sin(angle)) - 0.5) / square(1.0 + 0.001 * q); }

HWY_INLINE Vec log_of_size(Vec v) { return log(where(v == 0.0, splat(1), abs(v))); }

/// With h = ln |v|.
HWY_INLINE Vec oscillation_exponent(Vec v, Vec h) {
  constexpr double turn = 2 * pi;
  const Mask positive = v > 0.0;
  return 0.049 * (sin_turns(where(positive, splat(10 / turn), splat(5.5 / turn)) * h) +
                  sin_turns(where(positive, splat(7.9 / turn), splat(3.1 / turn)) * h));
}

/// T_osz.
HWY_INLINE Vec oscillation(Vec v) { return v * exp(oscillation_exponent(v, log_of_size(v))); }

/// Σ 2^-k·(2 - 2·cos(2·pi·3^k·a)) over k < Chains·Length, which is twice W(a) - W(0) because 3^k is odd.
///
/// With v = 2·cos(t), tripling the angle is v·(v² - 3). That multiplies rounding errors by up to 9, so the
/// recurrence starts afresh every `Length` terms.
template <size_t Chains, size_t Length>
HWY_INLINE Vec weierstrass_series(Vec a) {
  double frequency = 1;
  double amplitude = 1;
  Vec total = splat(0);
  HWY_UNROLL(4)
  for (size_t chain = 0; chain < Chains; ++chain) {
    Vec v = hn::NegMulAdd(splat(4), sin_pi_squared(frequency * a), splat(2));
    Vec waves = splat(0);
    double crests = 0;
    HWY_UNROLL(8)
    for (size_t k = 0; k < Length; ++k) {
      waves = hn::MulAdd(splat(amplitude), v, waves);
      crests += 2 * amplitude;
      v = v * hn::MulSub(v, v, splat(3));
      frequency *= 3;
      amplitude /= 2;
    }
    total = total + (crests - waves);
  }
  return total;
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
