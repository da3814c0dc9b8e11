#pragma once

#include <atomic>
#include <span>
#include <vector>

#include "core/objective.hpp"
#include "core/recorder.hpp"

namespace rookery {

/// Is shown each charged batch with its values. The batch follows the first `spent` evaluations.
class Observer {
 public:
  virtual ~Observer() = default;
  virtual void observe(uint64_t spent, const Points& points, const double* values) = 0;
};

/// An algorithm's only way to the problem. It counts evaluations, stops at the budget and records the run.
///
/// Algorithms see a *cost*, which is always to be minimised and never NaN: the value, negated if the problem is
/// maximised, plus a penalty for violation. It is infinite for NaN and for points beyond the budget, which are not
/// evaluated.
class Evaluator {
 public:
  /// The cost of one unit of violation. It exceeds any likely Lagrange multiplier, which makes the penalty exact.
  static constexpr double penalty = 1e9;

  /// Once `stop` is set, the budget counts as spent.
  Evaluator(Objective& objective, uint64_t budget, const std::atomic<bool>& stop, Observer* observer = nullptr);

  double operator()(ConstRow point) {
    double cost = 0;
    (*this)(point, {&cost, 1});
    return cost;
  }
  template <class Formula>
  double operator()(const Expression<Formula>& point) {
    return (*this)(Vector(point));
  }
  double operator()(const std::vector<double>& point) { return (*this)(Vector(std::span(point))); }
  void operator()(const Points& points, std::span<double> costs);

  /// For code that was not written to keep to the box. A point outside it is evaluated, charged and counted, and
  /// never becomes the result.
  void anywhere(const Points& points, std::span<double> costs);

  /// Evaluates without spending budget, as some published results did. The points can become the result, on the
  /// curve at the count spent so far. The run then has more evaluations than its budget, and every table says so.
  void uncharged(const Points& points, std::span<double> costs);

  bool has_budget() const { return spent_ < budget_ && !is_stopped(); }
  /// The sweep was interrupted, or the run is past its time.
  bool is_stopped() const { return stop_.load(std::memory_order_relaxed); }
  uint64_t budget() const { return budget_; }
  uint64_t spent() const { return spent_; }
  /// The share of the budget that is spent.
  double progress() const { return real(spent_) / real(budget_); }

  /// The point of lowest cost so far. The view follows every later evaluation.
  ConstRow best_point() const { return best_point_; }
  double best_cost() const { return best_cost_; }

  /// Ends the run and hands over its record.
  Recorder finish() &&;

 private:
  [[noreturn]] __attribute__((cold)) void refuse_size(size_t size) const;
  Points affordable(const Points& points, std::span<double> costs) const;
  void take_note(const Points& points, double* values, uint64_t charge, bool may_stray = false);
  void keep_result(const Points& points, size_t i);

  Objective& objective_;
  const std::atomic<bool>& stop_;
  uint64_t budget_;
  uint64_t spent_ = 0;
  uint64_t uncharged_ = 0;
  bool cost_is_value_;
  bool may_skip_batches_;
  double best_cost_ = infinity;
  Vector best_point_;
  Vector result_;
  Recorder recorder_;
  Observer* observer_;
};

}  // namespace rookery
