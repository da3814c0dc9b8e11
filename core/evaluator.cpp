#include "core/evaluator.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace rookery {

Evaluator::Evaluator(Objective& objective, uint64_t budget, const std::atomic<bool>& stop, Observer* observer)
    : objective_(objective),
      stop_(stop),
      budget_(budget),
      cost_is_value_(!objective.info().maximise && objective.info().constraints == 0),
      may_skip_batches_(cost_is_value_ && observer == nullptr),
      best_point_(objective.info().box.lower()),
      result_(best_point_),
      recorder_(objective.info(), budget),
      observer_(observer) {}

void Evaluator::refuse_size(size_t size) const {
  throw std::length_error("a point of size " + std::to_string(size) + " was evaluated on a problem of dimension " +
                          std::to_string(best_point_.size()));
}

/// The points that the budget pays for. The others get their infinite costs.
inline Points Evaluator::affordable(const Points& points, std::span<double> costs) const {
  if (points.columns() != best_point_.size() && points.rows() > 0) refuse_size(points.columns());
  const size_t count = has_budget() ? std::min<uint64_t>(points.rows(), budget_ - spent_) : 0;
  for (size_t i = count; i < points.rows(); ++i) costs[i] = infinity;
  return points.slice(0, count);
}

void Evaluator::operator()(const Points& points, std::span<double> costs) {
  const Points batch = affordable(points, costs);
  const size_t count = batch.rows();
  if (count == 0) return;
  objective_.evaluate(batch, costs.data());

  // Most batches improve nothing and hold no NaN. They end here.
  bool uneventful = may_skip_batches_ && best_cost_ < infinity;
  for (size_t i = 0; i < count; ++i) uneventful &= costs[i] >= best_cost_;
  if (!uneventful) take_note(batch, costs.data(), 1);
  spent_ += count;
}

void Evaluator::anywhere(const Points& points, std::span<double> costs) {
  const Points batch = affordable(points, costs);
  if (batch.rows() == 0) return;
  objective_.evaluate(batch, costs.data());
  take_note(batch, costs.data(), 1, true);
  spent_ += batch.rows();
}

void Evaluator::uncharged(const Points& points, std::span<double> costs) {
  if (spent_ == 0) throw std::logic_error("the first evaluation of a run must be charged");
  std::fill_n(costs.begin(), points.rows(), infinity);
  if (!has_budget() || points.rows() == 0) return;
  objective_.evaluate(points, costs.data());
  take_note(points, costs.data(), 0);
  uncharged_ += points.rows();
}

/// Records the improvements in a batch, in order, and turns its values into costs.
void Evaluator::take_note(const Points& points, double* values, uint64_t charge, bool may_stray) {
  if (observer_ != nullptr && charge != 0) observer_->observe(spent_, points, values);
  const double sign = objective_.info().maximise ? -1 : 1;
  const size_t none = points.rows();
  size_t cheapest = spent_ == 0 ? 0 : none;
  size_t result = none;
  for (size_t i = 0; i < points.rows(); ++i) {
    const double value = values[i];
    const bool is_outside = may_stray && !objective_.info().box.contains(points[i]);
    if (is_outside) ++recorder_.outcome.outside_evaluations;
    if (cost_is_value_ && value > best_cost_) continue;
    const double violation = objective_.violation(i);
    if (std::isnan(value)) ++recorder_.outcome.nan_evaluations;
    if (!is_outside && recorder_.offer(spent_ + charge * (i + 1), value, violation)) result = i;
    const double cost = sign * value + penalty * violation;
    values[i] = std::isnan(cost) ? infinity : cost;
    if (!is_outside && cost < best_cost_) {
      best_cost_ = cost;
      cheapest = i;
    }
  }
  if (result != none) keep_result(points, result);
  if (cheapest != none) best_point_ = points[cheapest];
}

void Evaluator::keep_result(const Points& points, size_t i) {
  if (!objective_.info().box.contains(points[i])) {
    throw std::runtime_error("the algorithm evaluated a point outside the bounds; pass its trials through box.clip");
  }
  result_ = points[i];
  if (objective_.info().constraints > 0)
    std::ranges::copy(objective_.constraints(i), recorder_.trace.constraints.begin());
}

Recorder Evaluator::finish() && {
  recorder_.close();
  recorder_.outcome.evaluations = spent_ + uncharged_;
  if (recorder_.outcome.last_improvement != 0) {
    objective_.round(result_);
    recorder_.trace.x.assign(result_.begin(), result_.end());
  }
  return std::move(recorder_);
}

}  // namespace rookery
