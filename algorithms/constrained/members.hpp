#pragma once

#include "algorithms/shared/operators.hpp"

namespace rookery::constrained {

/// Whether an algorithm may loosen the constraints in its own way. The user can choose a fixed handling instead.
inline bool may_relax(const Search& search) {
  const Handling::Rule rule = search.evaluate.handling();
  return search.evaluate.equalities() > 0 && (rule == Handling::Rule::usual || rule == Handling::Rule::epsilon);
}

/// Points with their values, their violations and each of their constraints.
struct Members {
  Members(const Search& search, size_t size)
      : points(size, search.dimension()),
        constraints(size, search.evaluate.inequalities() + search.evaluate.equalities()),
        merits(size) {}

  /// Uniform in the box, and evaluated.
  static Members random(Search& search, size_t size) {
    Members drawn(search, size);
    for (size_t i = 0; i < size; ++i) draw_point(search, drawn[i]);
    drawn.evaluate(search, size);
    return drawn;
  }

  size_t size() const { return merits.size(); }
  Row operator[](size_t i) { return points[i]; }
  ConstRow operator[](size_t i) const { return points[i]; }

  /// The first `count`. Under a penalty, every point counts as feasible, and its cost as its value.
  void evaluate(Search& search, size_t count) {
    search.evaluate.assess(points.first(count), merits, constraints);
    if (search.evaluate.handling() != Handling::Rule::penalty) return;
    for (Merit& merit : std::span(merits).first(count)) merit = {merit.cost, 0, merit.cost};
  }
  void set(size_t i, const Members& source, size_t k) {
    points[i] = source[k];
    if (constraints.columns() > 0) constraints[i] = source.constraints[k];
    merits[i] = source.merits[k];
  }

  Matrix points, constraints;
  std::vector<Merit> merits;
};

}  // namespace rookery::constrained
