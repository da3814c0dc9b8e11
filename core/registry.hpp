#pragma once

#include "core/algorithm.hpp"
#include "core/suite.hpp"

namespace rookery {

/// Takes algorithms and problems. A name has lower-case letters, digits, '-' and '_', and must be new.
class Registry {
 public:
  virtual ~Registry() = default;

  virtual void add_algorithm(Algorithm algorithm) = 0;
  /// A problem that may have several dimensions and options, and that evaluates whole batches.
  virtual void add_problem(Function function) = 0;

  /// Several threads call it at once. It writes the inequalities and then the equalities, if there are any.
  using PointFunction = std::function<double(ConstRow x, Row constraints)>;
  /// A problem of one dimension that evaluates a point at a time.
  void add_problem(const std::string& name, const ProblemInfo& info, PointFunction value);
};

}  // namespace rookery
