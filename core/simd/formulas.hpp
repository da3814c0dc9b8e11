// The parts that row expressions are made of. A formula takes a Position and gives the pack of values there.
//
// They are named types, since a compiler spells out a lambda with all that surrounds it: with nested lambdas, one line
// of an error message ran to 100,000 characters.
#pragma once

#include "core/simd/packs.hpp"

namespace rookery::simd {

struct Load {
  const double* row;
  ROOKERY_INLINE auto operator()(auto at) const { return at.load(row); }
};

struct Repeat {
  double number;
  ROOKERY_INLINE auto operator()(auto at) const { return at.repeat(number); }
};

struct Coordinates {
  ROOKERY_INLINE auto operator()(auto at) const { return at.coordinates(); }
};

/// An operation on the values of one or more formulas.
template <class Operation, class First, class... Rest>
struct Apply {
  First first;
  Apply<Operation, Rest...> rest;
  ROOKERY_INLINE auto operator()(auto at) const { return after(at); }
  ROOKERY_INLINE auto after(auto at, auto... earlier) const { return rest.after(at, earlier..., first(at)); }
};

template <class Operation, class A, class B>
struct Apply<Operation, A, B> {
  A a;
  B b;
  ROOKERY_INLINE auto operator()(auto at) const { return Operation{}(a(at), b(at)); }
  ROOKERY_INLINE auto after(auto at, auto... earlier) const { return Operation{}(earlier..., a(at), b(at)); }
};

template <class Operation, class A>
struct Apply<Operation, A> {
  A a;
  ROOKERY_INLINE auto operator()(auto at) const { return Operation{}(a(at)); }
};

/// A comparison's formula chooses between two packs. GCC would take an AVX-512 mask apart lane by lane.
template <class Formula>
concept Comparison = Formula::chooses;

template <class Condition, class Yes, class No>
struct Where {
  Condition choose;
  Yes yes;
  No no;
  ROOKERY_INLINE auto operator()(auto at) const { return choose(at, opaque(yes(at)), opaque(no(at))); }
};

template <class Formula>
struct Within {
  static constexpr bool chooses = true;
  Formula x;
  const double* lower;
  const double* upper;
  ROOKERY_INLINE auto operator()(auto at, auto yes, auto no) const {
    const auto value = x(at);
    return value >= at.load(lower) ? opaque(value <= at.load(upper) ? yes : no) : no;
  }
};

struct Negate {
  ROOKERY_INLINE auto operator()(auto a) const { return -a; }
};

struct Abs {
  ROOKERY_INLINE auto operator()(auto a) const { return a > -a ? a : -a; }
};

struct Square {
  ROOKERY_INLINE auto operator()(auto a) const { return a * a; }
};

struct WholePart {
  ROOKERY_INLINE auto operator()(auto a) const {
    const auto nearest = a + 0x1p52 - 0x1p52;
    return nearest > a ? nearest - 1 : nearest;
  }
};

struct Midpoint {
  ROOKERY_INLINE auto operator()(auto x, auto lower, auto upper, auto parent) const {
    auto clipped = x > lower ? x : lower;
    clipped = clipped < upper ? clipped : upper;
    return clipped == x ? x : 0.5 * (parent + clipped);
  }
};

}  // namespace rookery::simd
