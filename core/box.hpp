#pragma once

#include <span>

#include "core/matrix.hpp"

namespace rookery {

/// The bounds of a search, with the rules that bring a point back inside. Every rule also removes NaN.
class Box {
 public:
  /// Refuses bounds that are not finite or not in order. Equal bounds fix a variable.
  Box(std::span<const double> lower, std::span<const double> upper);
  Box(size_t dimension, double lower, double upper);

  size_t dimension() const { return rows_.columns(); }
  ConstRow lower() const { return rows_[0]; }
  ConstRow upper() const { return rows_[1]; }
  ConstRow width() const { return rows_[2]; }

  /// Holds in each coordinate that is within its bounds.
  ROOKERY_INLINE auto holds(const RowLike auto& x) const {
    const auto y = as_expression(x);
    return Expression<simd::Within<decltype(y.formula)>>{
        {{y.formula, lower().data(), upper().data()}, dimension(), y.shared & dimension()}};
  }
  bool contains(ConstRow x) const { return count(holds(x)) == dimension(); }
  template <class Formula>
  bool contains(const Expression<Formula>& x) const {
    return contains(Vector(x));
  }

  /// Moves each stray coordinate to the bound that it crossed.
  ROOKERY_INLINE auto clip(const RowLike auto& x) const { return min(max(x, lower()), upper()); }
  /// Replaces each stray coordinate by that of `fallback`.
  ROOKERY_INLINE auto undo(const RowLike auto& x, const RowLike auto& fallback) const {
    return where(holds(x), x, fallback);
  }
  /// Puts each stray coordinate halfway between `parent` and the bound that it crossed.
  ROOKERY_INLINE auto midpoint(const RowLike auto& x, ConstRow parent) const {
    // One step, so that x is worked out once.
    return combine(simd::Midpoint{}, as_expression(x), lower().expression(), upper().expression(), parent.expression());
  }
  /// The point at a fraction in [0, 1] of each side.
  ROOKERY_INLINE auto at(const Operand auto& fraction) const { return min(lower() + fraction * width(), upper()); }

 private:
  Matrix rows_;
};

}  // namespace rookery
