#include "problems/kernels/formula.hpp"

#include "core/simd/linear_map.hpp"
#include "problems/kernels/linear.hpp"
#include "problems/kernels/transform_kernels.hpp"

namespace rookery {

Formula& Formula::then(Transform transform, Transform transposed) {
  transforms_.push_back(std::move(transform));
  transposed_transforms_.push_back(std::move(transposed));
  return *this;
}

Formula& Formula::shift(ConstRow origin, ConstRow scale) {
  const auto by = [&](auto kernel) -> Transform {
    return [kernel, origin = Vector(origin), scale = Vector(scale)](const Points& in, const Rows& out) {
      kernel(in, out, origin.data(), scale.data());
    };
  };
  return then(by(kernel::shift), by(kernel::shift_transposed));
}

Formula& Formula::shift(ConstRow origin, double scale) { return shift(origin, constant_vector(dimension_, scale)); }

Formula& Formula::rotate(const Matrix& matrix) {
  Transform of_columns;
  if (dimension_ <= TransposedTile::largest_dimension)  // It holds a second copy of the matrix.
    of_columns = [matrix](const Points& in, const Rows& out) { simd::multiply(matrix, in, out); };
  return then([basis = transposed(matrix)](const Points& in, const Rows& out) { simd::multiply(in, basis, out); },
              std::move(of_columns));
}

Formula& Formula::add(const BaseFunction& base, size_t first, size_t size) {
  Vector weights(size);
  for (size_t j = 0; j < size && base.weight != nullptr; ++j) weights[j] = base.weight(j, size);
  terms_.push_back({&base, first, std::move(weights)});
  return *this;
}

Formula Formula::sphere_at(ConstRow origin) {
  Formula sphere(origin.size());
  sphere.terms_.push_back({&base::sphere_about_weights, 0, Vector(origin)});
  return sphere;
}

inline void Formula::sum_terms(const BaseInput& z, TileValues& values) const {
  const auto evaluate = [&](const Term& term, TileValues& results) {
    const size_t offset = term.first * z.step;
    term.base->evaluate({z.data + offset, z.previous + offset, z.stride, z.rows, term.weights.size(),
                         term.weights.data(), z.noise, z.step},
                        results.data());
  };
  evaluate(terms_.front(), values);
  for (size_t k = 1; k < terms_.size(); ++k) {
    TileValues addend;
    evaluate(terms_[k], addend);
    for (size_t i = 0; i < z.rows; ++i) values[i] += addend[i];
  }
}

void Formula::operator()(const Points& tile, TileValues& values, Workspace& workspace) const {
  const size_t rows = tile.rows();
  const double* current = tile.data();
  const double* previous = current;
  size_t half = 0;
  for (const Transform& transform : transforms_) {
    const Rows out = Rows(workspace.scratch).slice(half, rows);
    transform({current, rows, dimension_}, out);
    previous = current;
    current = out.data();
    half = tile_rows - half;
  }
  sum_terms({current, previous, tile.stride(), rows, dimension_, nullptr, &workspace.noise}, values);
}

void Formula::operator()(const TransposedTile& tile, TileValues& values, Workspace& workspace) const {
  BaseInput z = tile.input();
  size_t half = 0;
  for (const Transform& transform : transposed_transforms_) {
    const Rows out(workspace.scratch[half].data(), dimension_, z.rows);
    transform({z.data, dimension_, z.rows}, out);
    z.previous = std::exchange(z.data, out.data());
    half = TransposedTile::scratch_rows - half;
  }
  sum_terms(z, values);
}

}  // namespace rookery
