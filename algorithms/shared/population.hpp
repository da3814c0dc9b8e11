#pragma once

#include "core/algorithm.hpp"

namespace rookery {

/// Whether a trial that costs the same as its target replaces it.
enum class Ties : std::uint8_t { reject, accept };

/// Points with their costs.
struct Population {
  /// Points at the origin with infinite costs.
  Population(size_t size, size_t dimension) : points(size, dimension), costs(size, infinity) {}

  size_t size() const { return costs.size(); }
  Row operator[](size_t i) { return points[i]; }
  ConstRow operator[](size_t i) const { return points[i]; }

  /// The first `size()` points.
  Points members() const { return points.first(size()); }
  /// Drops the last members, or takes back dropped ones.
  void resize(size_t count) { costs.resize(count, infinity); }

  /// Takes back a dropped place, and returns its point to be written.
  Row append(double cost = infinity) {
    costs.push_back(cost);
    return points[size() - 1];
  }
  /// Drops the dearest members until `count` are left; last members fill their places.
  void drop_worst(size_t count);

  void evaluate(Search& search) { evaluate(search, size()); }
  void evaluate(Search& search, size_t count) { search.evaluate(points.first(count), costs); }

  void set(size_t i, ConstRow point, double cost) {
    points[i] = point;
    costs[i] = cost;
  }
  /// Greedy selection. Tells whether the trial took place i.
  bool offer(size_t i, ConstRow trial, double cost, Ties ties = Ties::reject) {
    const bool wins = cost < costs[i] || (ties == Ties::accept && cost == costs[i]);
    if (wins) set(i, trial, cost);
    return wins;
  }
  template <class Formula>
  void set(size_t i, const Expression<Formula>& point, double cost) {
    set(i, Vector(point), cost);
  }
  template <class Formula>
  bool offer(size_t i, const Expression<Formula>& trial, double cost, Ties ties = Ties::reject) {
    return offer(i, Vector(trial), cost, ties);
  }
  /// Greedy selection of each trial against the member in the same place.
  void offer(const Population& trials, Ties ties = Ties::reject);

  /// The first of the cheapest members.
  size_t best() const;
  size_t better_of(size_t a, size_t b) const { return costs[b] < costs[a] ? b : a; }
  double mean_cost() const;
  double worst_cost() const;
  void mean_point(Row mean) const;
  /// Sets `order` to the indices of the cheapest `count` members, from the cheapest on; equal ones stay in order.
  void rank(std::vector<size_t>& order, size_t count) const;
  void rank(std::vector<size_t>& order) const { rank(order, size()); }
  /// Becomes the listed members of another population, in that order.
  void take(const Population& source, std::span<const size_t> members);

  Matrix points;
  std::vector<double> costs;
};

/// Brings the costs up to date with the ε level, if that handles the constraints. Call it once a generation, with
/// every population whose costs are compared later, and say `.reassesses = true`.
bool reassess(Search& search, std::derived_from<Population> auto&... kept) {
  return search.evaluate.reassess({KeptPoints{kept.members(), kept.costs}...});
}

/// Draws a point uniformly in the box.
inline void draw_point(Search& search, Row point) { point = search.box.at(search.random.uniforms()); }

/// Uniform in the box, and evaluated.
Population random_population(Search& search, size_t size);

/// 0, 1, ..., count - 1.
std::vector<size_t> indices(size_t count);

}  // namespace rookery
