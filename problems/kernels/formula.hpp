#pragma once

#include <functional>
#include <memory>

#include "core/problem.hpp"
#include "core/simd/linear_map.hpp"
#include "problems/kernels/transposed_tile.hpp"

namespace rookery {

/// A benchmark function: a chain of transforms, then a sum of base functions of the result.
///
///     Formula(30).shift(o, 0.0512).rotate(m).add(base::rastrigin)
class Formula {
 public:
  /// From the second transform on, `out` arrives holding the input of the transform before.
  using Transform = std::function<void(const Points& in, const Rows& out)>;

  explicit Formula(size_t dimension) : dimension_(dimension) {}

  /// Only a formula whose transforms all have a `transposed` form can take a transposed tile.
  Formula& then(Transform transform, Transform transposed = {});
  /// (x - origin)·scale. Shifting first keeps the value at the optimum free of rounding noise.
  Formula& shift(ConstRow origin, ConstRow scale);
  Formula& shift(ConstRow origin, double scale = 1);
  Formula& rotate(const Matrix& matrix);

  /// Adds a base function of all coordinates, or of a segment.
  Formula& add(const BaseFunction& base) { return add(base, 0, dimension_); }
  Formula& add(const BaseFunction& base, size_t first, size_t size);

  /// How many base functions it adds. It is 0 without transforms: one short pass does not repay transposing.
  size_t segments() const { return transforms_.empty() ? 0 : terms_.size(); }

  /// The sphere with its optimum at `origin`.
  static Formula sphere_at(ConstRow origin);

  void operator()(const Points& tile, TileValues& values, Workspace& workspace) const;
  void operator()(const TransposedTile& tile, TileValues& values, Workspace& workspace) const;

 private:
  struct Term {
    const BaseFunction* base;
    size_t first;
    Vector weights;
  };

  /// `z` is all coordinates after the transforms.
  void sum_terms(const BaseInput& z, TileValues& values) const;

  size_t dimension_;
  std::vector<Transform> transforms_, transposed_transforms_;
  std::vector<Term> terms_;
};

/// A problem whose value is `body` plus `bias`, worked out a tile at a time.
template <class Body>
class TiledProblem final : public Problem {
 public:
  TiledProblem(ProblemInfo info, Body body, double bias)
      : Problem(with_scratch(std::move(info))), body_(std::move(body)), bias_(bias) {}

  void evaluate(const Points& points, double* values, Workspace& workspace) const override {
    for (size_t first = 0; first < points.rows(); first += tile_rows) {
      const size_t rows = points.rows() - first < tile_rows ? points.rows() - first : tile_rows;
      TileValues tile;
      body_(points.slice(first, rows), tile, workspace);
      for (size_t i = 0; i < rows; ++i) values[first + i] = tile[i] + bias_;
    }
  }

 private:
  static ProblemInfo with_scratch(ProblemInfo info) {
    const bool may_transpose = info.box.dimension() <= TransposedTile::largest_dimension;
    info.scratch_rows = may_transpose ? 3 * TransposedTile::scratch_rows : 2 * tile_rows;
    return info;
  }

  Body body_;
  double bias_;
};

/// A body that gets its tiles transposed wherever that pays.
template <class Body>
struct Transposing {
  Body body;
  size_t segments = body.segments();

  void operator()(const Points& tile, TileValues& values, Workspace& workspace) const {
    if (tile.rows() > 1 && gains_by_transposing(tile, segments)) {
      const Rows coordinates(workspace.scratch[2 * TransposedTile::scratch_rows].data(), tile.columns(), tile.rows());
      simd::transpose(tile, coordinates);
      body(TransposedTile{coordinates}, values, workspace);
    } else {
      body(tile, values, workspace);
    }
  }
};

template <class Body>
std::shared_ptr<const Problem> tiled_problem(ProblemInfo info, Body body, double bias = 0) {
  return std::make_shared<TiledProblem<Body>>(std::move(info), std::move(body), bias);
}

}  // namespace rookery
