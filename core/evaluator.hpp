#pragma once

#include <atomic>
#include <span>
#include <vector>

#include "core/epsilon_level.hpp"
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
/// maximised, with any violation worked in by the run's `Handling`. It is infinite for NaN and for points beyond the
/// budget, which are not evaluated.
class Evaluator {
 public:
  /// The cost of one unit of violation, unless the handling says otherwise.
  static constexpr double penalty = Handling::usual_weight;

  /// Once `stop` is set, the budget counts as spent.
  Evaluator(Objective& objective, uint64_t budget, const std::atomic<bool>& stop, Observer* observer = nullptr,
            Handling handling = {});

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

  /// For an algorithm that handles constraints itself. Each point also gets a row with its inequalities and then its
  /// equalities, which are NaN beyond the budget. With `may_stray`, it is like `anywhere`.
  void assess(const Points& points, std::span<Merit> merits, const Rows& constraints, bool may_stray = false);

  /// Lowers the ε level, if that is the handling, and brings the costs of kept points up to date. An algorithm that
  /// says `reassesses` calls it once a generation, with all points that it may compare again. Tells whether it did.
  bool reassess(std::initializer_list<KeptPoints> kept) {
    if (!level_ || spent_ == 0) return false;
    lower_level(kept);
    return true;
  }

  size_t inequalities() const { return objective_.info().constraints; }
  size_t equalities() const { return objective_.info().equalities; }
  double tolerance() const { return objective_.info().tolerance; }
  double equality_tolerance() const { return objective_.info().equality_tolerance; }
  /// As the user chose it.
  Handling::Rule handling() const { return handling_.rule; }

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

  /// Whether a penalty made a point the cheapest that violates far more than the result does.
  bool has_weak_penalty() const;
  /// Also follows the result at the competitions' marks.
  void keep_marks() { recorder_.keep_marks(budget_); }

  /// Ends the run and hands over its record.
  Recorder finish() &&;

 private:
  [[noreturn]] __attribute__((cold)) void refuse_size(size_t size) const;
  Points affordable(const Points& points, std::span<double> costs) const;
  void take_note(const Points& points, double* values, uint64_t charge, bool may_stray = false);
  double cost_of(ConstRow point, double value, const Violation& violation);
  void lower_level(std::vector<KeptPoints> kept);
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
  Handling handling_;
  bool uses_penalty_;
  bool is_assessed_ = false;
  double violation_of_best_ = 0;
  std::optional<EpsilonLevel> level_;
  std::vector<double> assessed_costs_;
};

}  // namespace rookery
