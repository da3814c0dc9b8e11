// Arithmetic on whole rows, written as the papers write it:
//
//     trial = box.clip(where(u < rate, a + f * (b - c), x));
//
// Every operation acts per coordinate. Nothing is computed until the expression is assigned or summed; then it is
// one SIMD pass with no temporary rows. An expression refers to its rows, so it must not outlive them.
#pragma once

#include <concepts>
#include <type_traits>

#include "core/simd/formulas.hpp"

// The home of the functions whose names the C library also has; core/elementary.hpp says why. Rows and expressions
// derive from its types, so that a call finds the functions without a using-directive.
namespace rookery_math {

struct RookeryRow {};

template <class Formula>
struct RookeryTerms {
  Formula formula;   ///< From a simd::Position to the values there.
  std::size_t size;  ///< The bits that the size of any row has: 0 for a number, which fits rows of any size.
  std::size_t shared = ~std::size_t{0};  ///< The bits that the sizes of all rows have.

  ROOKERY_INLINE const RookeryTerms& expression() const { return *this; }
};

}  // namespace rookery_math

namespace rookery {

using namespace rookery_math;

template <class Formula>
struct Expression : RookeryTerms<Formula> {
  ROOKERY_INLINE const Expression& expression() const { return *this; }

  /// Works out one coordinate.
  double operator[](std::integral auto j) const {
    simd::Position<2> at;
    at.index = static_cast<size_t>(j) / 2 * 2;
    at.numbers += real(at.index);
    return as_expression(*this).formula(at)[j % 2];
  }

  /// Only here to name the mistake.
  operator double() const {
    constexpr bool is_comparison = simd::Comparison<Formula>;
    static_assert(!is_comparison,
                  "a comparison of rows has an answer for each coordinate: use count(a < b) or where(a < b, x, y), "
                  "and min and max without std::");
    static_assert(is_comparison,
                  "an expression over rows is not one number: use sum(...) or [j], and sin, abs and the like "
                  "without std::");
    return 0;
  }
};

template <class Formula>
Expression(Formula, size_t) -> Expression<Formula>;

/// A row, or an expression over rows.
template <class T>
concept RowLike = requires(const T& row) { row.expression(); };

template <class T>
concept Operand = RowLike<T> || std::is_arithmetic_v<T>;

template <class A, class B>
concept RowOperands = Operand<A> && Operand<B> && (RowLike<A> || RowLike<B>);

/// The operand as numbers. After a mistake it gives a stand-in, so that no further errors follow.
template <Operand T>
ROOKERY_INLINE inline auto as_expression(const T& operand) {
  if constexpr (!RowLike<T>) {
    return Expression<simd::Repeat>{{{real(operand)}, 0}};
  } else if constexpr (simd::Comparison<decltype(operand.expression().formula)>) {
    static_assert(!RowLike<T>, "a comparison of rows holds no numbers: use where(a < b, 1, 0) or count(a < b)");
    return Expression<simd::Repeat>{};
  } else {
    return operand.expression();
  }
}

template <class Operation, class... Formulas>
ROOKERY_INLINE inline auto combine(Operation /*stateless*/, const RookeryTerms<Formulas>&... operands) {
  return Expression<simd::Apply<Operation, Formulas...>>{
      {{operands.formula...}, (operands.size | ...), (operands.shared & ...)}};
}

#define ROOKERY_ROW_FUNCTION(name, Operation, result)                             \
  namespace simd {                                                                \
  struct Operation {                                                              \
    ROOKERY_INLINE auto operator()(auto a, auto b) const { return result; }       \
  };                                                                              \
  }                                                                               \
  template <class A, class B>                                                     \
    requires RowOperands<A, B>                                                    \
  ROOKERY_INLINE inline auto name(const A& left, const B& right) {                \
    return combine(simd::Operation{}, as_expression(left), as_expression(right)); \
  }

ROOKERY_ROW_FUNCTION(operator+, Add, a + b)
ROOKERY_ROW_FUNCTION(operator-, Subtract, a - b)
ROOKERY_ROW_FUNCTION(operator*, Multiply, (a * b))
ROOKERY_ROW_FUNCTION(operator/, Divide, a / b)
// Both give their second operand where the first is NaN.
ROOKERY_ROW_FUNCTION(min, Min, a < b ? a : b)
ROOKERY_ROW_FUNCTION(max, Max, a > b ? a : b)

#undef ROOKERY_ROW_FUNCTION

/// The operand as a condition, with a stand-in after a mistake.
template <Operand T>
ROOKERY_INLINE inline auto as_comparison(const T& operand) {
  if constexpr (requires { requires simd::Comparison<decltype(operand.expression().formula)>; }) {
    return operand.expression();
  } else {
    static_assert(!Operand<T>, "where, count, && and || need a comparison of rows, such as a < b");
    return Expression<simd::Within<simd::Repeat>>{};
  }
}

#define ROOKERY_COMPARISON(name, Node, read, chosen)                                    \
  namespace simd {                                                                      \
  template <class A, class B>                                                           \
  struct Node {                                                                         \
    static constexpr bool chooses = true;                                               \
    A a;                                                                                \
    B b;                                                                                \
    ROOKERY_INLINE auto operator()(auto at, auto yes, auto no) const { return chosen; } \
  };                                                                                    \
  }                                                                                     \
  template <class A, class B>                                                           \
    requires RowOperands<A, B>                                                          \
  ROOKERY_INLINE inline auto name(const A& left, const B& right) {                      \
    const auto a = read(left);                                                          \
    const auto b = read(right);                                                         \
    return Expression<simd::Node<decltype(a.formula), decltype(b.formula)>>{            \
        {{a.formula, b.formula}, a.size | b.size, a.shared & b.shared}};                \
  }

ROOKERY_COMPARISON(operator<, Less, as_expression, a(at) < b(at) ? yes : no)
ROOKERY_COMPARISON(operator<=, AtMost, as_expression, a(at) <= b(at) ? yes : no)
ROOKERY_COMPARISON(operator>, Greater, as_expression, a(at) > b(at) ? yes : no)
ROOKERY_COMPARISON(operator>=, AtLeast, as_expression, a(at) >= b(at) ? yes : no)
ROOKERY_COMPARISON(equal, Equal, as_expression, a(at) == b(at) ? yes : no)
ROOKERY_COMPARISON(operator&&, Both, as_comparison, a(at, opaque(b(at, yes, no)), no))
ROOKERY_COMPARISON(operator||, Either, as_comparison, a(at, yes, opaque(b(at, yes, no))))

#undef ROOKERY_COMPARISON

ROOKERY_INLINE inline auto operator-(const RowLike auto& row) { return combine(simd::Negate{}, as_expression(row)); }

ROOKERY_INLINE inline auto square(const RowLike auto& row) { return combine(simd::Square{}, as_expression(row)); }

/// Rounds down, for 0 <= x < 2^52.
ROOKERY_INLINE inline auto whole_part(const RowLike auto& row) {
  return combine(simd::WholePart{}, as_expression(row));
}

/// `yes` in the coordinates where the comparison holds, `no` in the others.
ROOKERY_INLINE inline auto where(const RowLike auto& comparison, const Operand auto& yes, const Operand auto& no) {
  const auto test = as_comparison(comparison);
  const auto a = as_expression(yes);
  const auto b = as_expression(no);
  return Expression<simd::Where<decltype(test.formula), decltype(a.formula), decltype(b.formula)>>{
      {{test.formula, a.formula, b.formula}, test.size | a.size | b.size, test.shared & a.shared & b.shared}};
}

/// Holds in coordinate `j` alone.
ROOKERY_INLINE inline auto is_coordinate(size_t j) { return equal(Expression<simd::Coordinates>{{{}, 0}}, j); }

ROOKERY_INLINE inline double sum(const RowLike auto& row) {
  const auto terms = as_expression(row);
  return simd::sum(terms.size, terms.formula);
}

/// The number of coordinates in which the comparison holds.
ROOKERY_INLINE inline size_t count(const RowLike auto& comparison) {
  return static_cast<size_t>(sum(where(comparison, 1.0, 0.0)));
}

}  // namespace rookery

namespace rookery_math {

ROOKERY_INLINE inline auto abs(const rookery::RowLike auto& row) {
  return rookery::combine(rookery::simd::Abs{}, rookery::as_expression(row));
}

/// Without this, abs(-1.5) could reach the C library's function for integers, and be 1.
template <std::floating_point Number>
constexpr Number abs(Number x) {
  return x <= 0 ? 0 - x : x;
}

}  // namespace rookery_math
