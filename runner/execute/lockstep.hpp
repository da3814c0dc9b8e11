#pragma once

#include "core/problem.hpp"
#include "runner/execute/fiber.hpp"

namespace rookery {

/// A view of a problem for several runs that take turns on one thread. A run that asks for one point waits until each
/// of the others has asked too, and their points are evaluated as one batch. A point's value does not depend on its
/// batch, so no bit changes. The problem must not draw noise, keep state or throw.
class Lockstep final : public Problem {
 public:
  Lockstep(const Problem& whole, size_t runs);

  /// Calls `run` with each run's number, on a stack of its own. What one throws is thrown on when all have ended.
  void run_all(const std::function<void(size_t)>& run);

  void evaluate(const Points& points, double* values, Workspace& workspace) const override;

 private:
  struct Request {
    double* value;
    Workspace* workspace;
  };

  /// The run whose turn it is. After the last run's turn, the batch is evaluated and the first goes on.
  Fiber& take_turn() const;
  void evaluate_batch() const;

  const Problem& whole_;
  mutable std::vector<Fiber*> runs_;  ///< Those that have not ended.
  mutable size_t turn_ = 0;
  mutable std::vector<Request> requests_;
  mutable Matrix batch_;
  mutable std::vector<double> values_;
  mutable Workspace workspace_;
};

}  // namespace rookery
