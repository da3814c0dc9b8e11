#pragma once

#include "problems/kernels/formula.hpp"

namespace rookery::cec {

struct Component {
  Formula formula;
  Vector centre;
  double sigma;   ///< How far its influence reaches.
  double lambda;  ///< The factor on its value.
  double bias;
};

/// A blend of functions, each weighted by nearness to its own optimum.
struct Composition {
  std::vector<Component> components;

  /// The most that a component has.
  size_t segments() const;
  void operator()(const Points& tile, TileValues& values, Workspace& workspace) const;
  void operator()(const TransposedTile& tile, TileValues& values, Workspace& workspace) const;
};

}  // namespace rookery::cec
