#include "core/evaluator.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace rookery {

Evaluator::Evaluator(Objective& objective, uint64_t budget, const std::atomic<bool>& stop, Observer* observer,
                     Handling handling)
    : objective_(objective),
      stop_(stop),
      budget_(budget),
      cost_is_value_(!objective.info().maximise && objective.info().all_constraints() == 0),
      may_skip_batches_(cost_is_value_ && observer == nullptr),
      best_point_(objective.info().box.lower()),
      result_(best_point_),
      recorder_(objective.info(), budget),
      observer_(observer),
      handling_(handling),
      uses_penalty_(objective.info().all_constraints() == 0 ||
                    handling.rule_on(objective.info()) == Handling::Rule::penalty) {
  // Its authors need no level without equalities.
  if (handling.rule == Handling::Rule::epsilon && equalities() > 0) level_.emplace();
}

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

void Evaluator::assess(const Points& points, std::span<Merit> merits, const Rows& constraints, bool may_stray) {
  is_assessed_ = true;
  level_.reset();
  assessed_costs_.resize(points.rows());
  const Points batch = affordable(points, assessed_costs_);
  if (batch.rows() > 0) objective_.evaluate(batch, assessed_costs_.data());
  for (size_t i = 0; i < points.rows(); ++i) {
    const bool is_paid = i < batch.rows();
    const double value = objective_.info().maximise ? -assessed_costs_[i] : assessed_costs_[i];
    merits[i] = is_paid ? Merit{std::isnan(value) ? infinity : value, objective_.violations(i).total} : Merit{};
    for (size_t k = 0; k < objective_.info().all_constraints(); ++k)
      constraints[i][k] = is_paid ? objective_.constraints(i)[k] : not_a_number;
  }
  if (batch.rows() == 0) return;
  take_note(batch, assessed_costs_.data(), 1, may_stray);
  for (size_t i = 0; i < batch.rows(); ++i) merits[i].cost = assessed_costs_[i];
  spent_ += batch.rows();
}

void Evaluator::lower_level(std::vector<KeptPoints> kept) {
  kept.push_back({best_point(), {&best_cost_, 1}});
  level_->lower(progress(), kept);        // NOLINT(bugprone-unchecked-optional-access): `reassess` has looked.
  if (level_->is_over()) level_.reset();  // NOLINT(bugprone-unchecked-optional-access)
  for (const auto& [points, costs] : kept) {
    for (size_t i = 0; i < points.rows(); ++i) {
      if (costs[i] >= best_cost_) continue;
      best_cost_ = costs[i];
      best_point_ = points[i];
    }
  }
}

bool Evaluator::has_weak_penalty() const {
  const bool is_unused = is_assessed_ && handling_.rule == Handling::Rule::usual;
  return uses_penalty_ && !is_unused && violation_of_best_ > std::max(tolerance(), 2 * recorder_.outcome.violation);
}

inline double Evaluator::cost_of(ConstRow point, double value, const Violation& violation) {
  if (uses_penalty_) return value + handling_.weight * violation.largest;
  return level_ ? level_->cost_of(point, value, violation.total) : cost_by_rules(value, violation.total);
}

/// Records the improvements in a batch, in order, and turns its values into costs.
void Evaluator::take_note(const Points& points, double* values, uint64_t charge, bool may_stray) {
  if (observer_ != nullptr && charge != 0) observer_->observe(spent_, points, values);
  const double sign = objective_.info().maximise ? -1 : 1;
  const size_t none = points.rows();
  size_t cheapest = spent_ == 0 ? 0 : none;
  size_t result = none;
  const bool may_skip_points = cost_is_value_ && !may_stray;
  const Outcome& so_far = recorder_.outcome;
  for (size_t i = 0; i < points.rows(); ++i) {
    const double value = values[i];
    if (may_skip_points && value > best_cost_) continue;
    const bool is_outside = may_stray && !objective_.info().box.contains(points[i]);
    if (is_outside) ++recorder_.outcome.outside_evaluations;
    const Violation violation = objective_.violations(i);
    if (std::isnan(value)) ++recorder_.outcome.nan_evaluations;
    // Most points are plainly no result.
    const bool is_behind = so_far.is_feasible() && sign * value >= sign * so_far.best_value;
    if (!is_outside && !is_behind && recorder_.offer(spent_ + charge * (i + 1), value, violation.stated)) result = i;
    const double cost = cost_of(points[i], sign * value, violation);
    values[i] = std::isnan(cost) ? infinity : cost;
    if (!is_outside && cost < best_cost_) {
      best_cost_ = cost;
      violation_of_best_ = violation.stated;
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
  if (objective_.info().all_constraints() > 0)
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
