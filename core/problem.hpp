#pragma once

#include <atomic>
#include <string>
#include <vector>

#include "core/box.hpp"
#include "core/random.hpp"

namespace rookery {

/// An inequality counts as met up to this value, unless its problem states another.
inline constexpr double feasibility_tolerance = 1e-8;
/// The same for the size of an equality. It is the competitions' δ.
inline constexpr double usual_equality_tolerance = 1e-4;
/// The competitions count a problem as solved at this error.
inline constexpr double solved_error = 1e-8;

struct ProblemInfo {
  Box box;
  double optimum = not_a_number;  ///< The best value in the box, where it is known.
  bool maximise = false;
  size_t constraints = 0;          ///< Inequalities. Each must be at most `tolerance`.
  std::vector<double> steps = {};  ///< Empty, or per variable 0 (continuous) or the step that it is rounded to.
  std::vector<uint64_t> (*competition_marks)(size_t dimension, uint64_t budget) = nullptr;
  uint64_t data_checksum = 0;  ///< Of the data files behind the problem.
  size_t scratch_rows = 0;     ///< What `Workspace::scratch` must hold.
  size_t equalities = 0;       ///< They follow the inequalities. Each must be within `equality_tolerance` of 0.
  double tolerance = feasibility_tolerance;
  double equality_tolerance = usual_equality_tolerance;
  bool has_mean_violation = false;      ///< Runs report the competitions' mean violation, and not the largest.
  double success_error = solved_error;  ///< The error that its own competition counts as a success.

  size_t all_constraints() const { return constraints + equalities; }
};

/// All that changes while a problem is evaluated. It belongs to one run.
struct Workspace {
  Random noise;
  Matrix scratch;
  Matrix constraints;                       ///< A constrained problem writes a row here for each point.
  std::shared_ptr<void> state = {};         ///< Whatever the problem keeps from batch to batch.
  const std::atomic<bool>* stop = nullptr;  ///< Once it is set, a slow problem may throw.

  /// So far the problem has drawn no noise and kept no state, so another workspace would have served as well.
  bool is_pure() const { return !noise.has_drawn() && !state; }
};

/// A function to optimise. It is immutable and shared by all threads.
class Problem {
 public:
  explicit Problem(ProblemInfo info) : info_(std::move(info)) {}
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;
  virtual ~Problem() = default;

  const ProblemInfo& info() const { return info_; }
  size_t dimension() const { return info_.box.dimension(); }

  /// With room for the constraints of `batch` points.
  Workspace make_workspace(size_t batch = 0, uint64_t noise_key = 0, const std::atomic<bool>* stop = nullptr) const {
    return {Random(noise_key, dimension()),
            Matrix(info_.scratch_rows, dimension()),
            batch == 0 ? Matrix() : Matrix(batch, info_.all_constraints()),
            {},
            stop};
  }

  /// Writes a value for each point. A point's value must not depend on the batch that it is in.
  virtual void evaluate(const Points& points, double* values, Workspace& workspace) const = 0;

  /// Called after the last batch of a run. Throwing fails the run.
  virtual void finish(Workspace& /*workspace*/) const {}

 private:
  ProblemInfo info_;
};

}  // namespace rookery
