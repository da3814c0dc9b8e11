// sin, cos, exp, log, sqrt, pow, -= and /= on rows. Each coordinate gets the very number that the C library gives.
//
// The C library has these names too, and a user may have written them for rows. Two things keep both working:
// - They stand outside namespace rookery, where they would hide the global functions.
// - Each row needs a conversion and each function is a template, so any other function that fits is preferred.
#pragma once

#include "core/matrix.hpp"

namespace rookery::simd {

// In the library, so that no compiler replaces a call by a formula that rounds differently.
void sin_each(double* x, size_t count);
void cos_each(double* x, size_t count);
void exp_each(double* x, size_t count);
void log_each(double* x, size_t count);
void sqrt_each(double* x, size_t count);
void pow_each(double* x, const double* exponents, size_t count);

template <void (*function)(double*, size_t)>
struct Each {
  ROOKERY_INLINE auto operator()(auto x) const {
    function(reinterpret_cast<double*>(&x), sizeof x / sizeof(double));
    return x;
  }
};

struct Power {
  ROOKERY_INLINE auto operator()(auto x, auto exponent) const {
    pow_each(reinterpret_cast<double*>(&x), reinterpret_cast<const double*>(&exponent), sizeof x / sizeof(double));
    return x;
  }
};

struct RowArgument {
  RowArgument(ConstRow x) : row(x) {}
  RowArgument(const Row& x) : row(x) {}
  RowArgument(const Vector& x) : row(x) {}
  ROOKERY_INLINE auto expression() const { return row.expression(); }
  ConstRow row;
};

struct TargetArgument {
  TargetArgument(Row& x) : row(x) {}
  TargetArgument(Row&& x) : row(x) {}
  template <class Formula>
  ROOKERY_INLINE Row assign(const Expression<Formula>& source) {
    if (row.size() == 0 && source.size != 0) refuse_unequal_rows();
    return row = source;
  }
  Row row;
};

struct NumberArgument {
  NumberArgument(double x) : number(x) {}
  double number;
};

ROOKERY_INLINE inline auto power(const auto& base, const auto& exponent) {
  return combine(Power{}, as_expression(base), as_expression(exponent));
}

}  // namespace rookery::simd

namespace rookery_math {

// The form for a number serves a file that has not included <cmath>.
#define ROOKERY_ELEMENTARY(name)                                                                           \
  template <class Formula>                                                                                 \
  ROOKERY_INLINE inline auto name(const RookeryTerms<Formula>& x) {                                        \
    return rookery::combine(rookery::simd::Each<rookery::simd::name##_each>{}, rookery::as_expression(x)); \
  }                                                                                                        \
  template <class Row = rookery::simd::RowArgument>                                                        \
  ROOKERY_INLINE inline auto name(std::type_identity_t<Row> x) {                                           \
    return rookery::combine(rookery::simd::Each<rookery::simd::name##_each>{}, x.expression());            \
  }                                                                                                        \
  template <class = void>                                                                                  \
  double name(rookery::simd::NumberArgument x) {                                                           \
    return __builtin_##name(x.number);                                                                     \
  }

ROOKERY_ELEMENTARY(sin)
ROOKERY_ELEMENTARY(cos)
ROOKERY_ELEMENTARY(exp)
ROOKERY_ELEMENTARY(log)
ROOKERY_ELEMENTARY(sqrt)

#undef ROOKERY_ELEMENTARY

#define ROOKERY_POWER(Base, Exponent, ...)                       \
  template <__VA_ARGS__>                                         \
  ROOKERY_INLINE inline auto pow(Base base, Exponent exponent) { \
    return rookery::simd::power(base, exponent);                 \
  }

ROOKERY_POWER(const RookeryTerms<A>&, const RookeryTerms<B>&, class A, class B)
ROOKERY_POWER(const RookeryTerms<A>&, rookery::simd::RowArgument, class A)
ROOKERY_POWER(const RookeryTerms<A>&, double, class A)
ROOKERY_POWER(rookery::simd::RowArgument, const RookeryTerms<B>&, class B)
ROOKERY_POWER(double, const RookeryTerms<B>&, class B)
ROOKERY_POWER(std::type_identity_t<Row>, rookery::simd::RowArgument, class Row = rookery::simd::RowArgument)
ROOKERY_POWER(std::type_identity_t<Row>, double, class Row = rookery::simd::RowArgument)
ROOKERY_POWER(double, std::type_identity_t<Row>, class Row = rookery::simd::RowArgument)

#undef ROOKERY_POWER

template <class = void>
double pow(rookery::simd::NumberArgument base, rookery::simd::NumberArgument exponent) {
  return __builtin_pow(base.number, exponent.number);
}

#define ROOKERY_COMPOUND(name, Operation, Source, ...)                                                          \
  template <__VA_ARGS__>                                                                                        \
  ROOKERY_INLINE inline rookery::Row name(rookery::simd::TargetArgument target, Source source) {                \
    return target.assign(                                                                                       \
        rookery::combine(rookery::simd::Operation{}, target.row.expression(), rookery::as_expression(source))); \
  }

ROOKERY_COMPOUND(operator-=, Subtract, const RookeryTerms<A>&, class A)
ROOKERY_COMPOUND(operator-=, Subtract, rookery::simd::RowArgument, class = void)
ROOKERY_COMPOUND(operator-=, Subtract, double, class = void)
ROOKERY_COMPOUND(operator/=, Divide, const RookeryTerms<A>&, class A)
ROOKERY_COMPOUND(operator/=, Divide, rookery::simd::RowArgument, class = void)
ROOKERY_COMPOUND(operator/=, Divide, double, class = void)

#undef ROOKERY_COMPOUND

}  // namespace rookery_math
