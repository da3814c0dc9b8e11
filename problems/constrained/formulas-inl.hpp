// What the constrained suites' formulas are written with. Points lie across the lanes, and variables and constraints
// count from 1, as in the reports. This header is compiled once per SIMD target.
#if defined(ROOKERY_FORMULAS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef ROOKERY_FORMULAS_INL
#undef ROOKERY_FORMULAS_INL
#else
#define ROOKERY_FORMULAS_INL
#endif

#include "problems/constrained/formulas.hpp"
#include "problems/kernels/tile-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

/// Returns f(x), and writes the inequalities g and the equalities h.
using ConstrainedFormula = Vec(const Vec* x, Vec* g, Vec* h);

HWY_INLINE void evaluate_formula(ConstrainedFormula* formula, size_t inequalities, const Points& points, double* values,
                                 const Rows& constraints) {
  constexpr size_t most_variables = 24, most_constraints = 86;
  const BaseInput tile{points.data(), nullptr, points.stride(), points.rows(), points.columns(), nullptr, nullptr};
  Vec x[1 + most_variables];
  Vec results[1 + most_constraints];
  const auto* const numbers = reinterpret_cast<const double*>(results);
  for (size_t first = 0; first < points.rows(); first += lanes) {
    const Across rows(tile, first);
    for (size_t j = 0; j < points.columns(); ++j) x[j + 1] = rows[j];
    results[0] = formula(x, results, results + inequalities);
    for (size_t lane = 0; lane < HWY_MIN(lanes, points.rows() - first); ++lane) {
      values[first + lane] = numbers[lane];
      for (size_t k = 0; k < constraints.columns(); ++k) constraints[first + lane][k] = numbers[(k + 1) * lanes + lane];
    }
  }
}

HWY_INLINE Vec operator-(Vec v) { return hn::Neg(v); }
HWY_INLINE Vec fourth(Vec v) { return square(square(v)); }
/// 1 where it holds, and else 0.
HWY_INLINE Vec indicator(Mask holds) { return hn::IfThenElseZero(holds, splat(1)); }
/// The nearest whole number, with halves away from 0.
HWY_INLINE Vec round_away(Vec v) { return hn::CopySignToAbs(floor(abs(v) + (0.5 - 0x1p-54)), v); }

/// The logarithm of any number: -infinity at 0, and NaN below.
HWY_INLINE Vec ln(Vec v) {
  const Mask is_positive = v > 0.0;
  return where(is_positive, log(where(is_positive, v, splat(1))),
               where(v == 0.0, splat(-infinity), splat(not_a_number)));
}

/// For the few functions that have no vector form here. A single point fills all lanes, and is worked out once.
HWY_INLINE Vec in_each_lane(double (*function)(double), Vec v) {
  double in[lanes];
  double out[lanes];
  store(in, v);
  for (size_t lane = 0; lane < lanes; ++lane)
    out[lane] = lane > 0 && in[lane] == in[lane - 1] && in[lane] != 0 ? out[lane - 1] : function(in[lane]);
  return load(out);
}
HWY_INLINE Vec arccos(Vec v) { return in_each_lane(std::acos, v); }
HWY_INLINE Vec arcsin(Vec v) { return in_each_lane(std::asin, v); }

/// Entry number `n` of a table, from 1. Outside the box, that is the nearest entry.
HWY_INLINE Vec entry(std::span<const double> table, Vec n) {
  Vec found = splat(table[0]);
  for (size_t k = 1; k < table.size(); ++k) found = where(n > real(k), splat(table[k]), found);
  return found;
}

template <class Term>
HWY_INLINE Vec sum_from(size_t first, size_t last, Term term) {
  Vec total = term(first);
  for (size_t i = first + 1; i <= last; ++i) total = total + term(i);
  return total;
}

HWY_INLINE Vec sum_of(const Vec* x, size_t first, size_t last) {
  return sum_from(first, last, [&](size_t i) HWY_ATTR { return x[i]; });
}

HWY_INLINE Vec sum_of_squares(const Vec* x, size_t count) {
  return sum_from(1, count, [&](size_t i) HWY_ATTR { return square(x[i]); });
}

HWY_INLINE Vec product_of(const Vec* x, size_t count) {
  Vec product = x[1];
  for (size_t i = 2; i <= count; ++i) product = product * x[i];
  return product;
}

/// Himmelblau's problem, which both suites have: g04 and rc32.
inline Vec himmelblau(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec u = 85.334407 + 0.0056858 * x[2] * x[5] + 0.0006262 * x[1] * x[4] - 0.0022053 * x[3] * x[5];
  const Vec v = 80.51249 + 0.0071317 * x[2] * x[5] + 0.0029955 * x[1] * x[2] + 0.0021813 * square(x[3]);
  const Vec w = 9.300961 + 0.0047026 * x[3] * x[5] + 0.0012547 * x[1] * x[3] + 0.0019085 * x[3] * x[4];
  g[1] = u - 92;
  g[2] = -u;
  g[3] = v - 110;
  g[4] = 90 - v;
  g[5] = w - 25;
  g[6] = 20 - w;
  return 5.3578547 * square(x[3]) + 0.8356891 * x[1] * x[5] + 37.293239 * x[1] - 40792.141;
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
