// A short row leaves lanes of a vector empty: 6 of 16 at D = 10, and more in the segments of a hybrid function. A
// transposed tile has a point in each lane instead. Kernels give the same bits either way.
#pragma once

#include "problems/kernels/base_functions.hpp"

namespace rookery {

/// A row for each coordinate, with a column for each point.
struct TransposedTile {
  static constexpr size_t largest_dimension = 32;
  static constexpr size_t fewest_lanes = 4;
  /// The rows of a workspace's scratch that one takes. Transforms use the first two such places, and the tile the
  /// third.
  static constexpr size_t scratch_rows = padded(tile_rows);

  Points coordinates;

  BaseInput input() const {
    return {coordinates.data(),  coordinates.data(), 1, coordinates.columns(), coordinates.rows(), nullptr, nullptr,
            coordinates.stride()};
  }
};

/// Whether a tile takes fewer vectors if it is transposed, for a function that sums over so many segments of a row.
inline bool gains_by_transposing(const Points& tile, size_t segments) {
  const auto lanes = static_cast<size_t>(simd::expression_width);
  const size_t n = tile.columns();
  if (lanes < TransposedTile::fewest_lanes || n > TransposedTile::largest_dimension || segments == 0) return false;
  const auto whole_vectors = [lanes](size_t count) { return (count + lanes - 1) & ~(lanes - 1); };
  constexpr size_t overhead = 2;  // For folding a row's lanes, or for transposing it.
  return whole_vectors(tile.rows()) * (n + overhead) <
         tile.rows() * (whole_vectors(n) + (segments - 1) * lanes + overhead);
}

}  // namespace rookery
