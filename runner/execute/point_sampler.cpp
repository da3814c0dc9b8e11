#include "runner/execute/point_sampler.hpp"

#include <algorithm>
#include <cmath>

#include "core/steps.hpp"

namespace rookery {

PointSampler::PointSampler(const PlannedCell& cell, const Recording& recording)
    : recording_(recording),
      sampling_(cell, recording),
      problem_(cell.instance->info()),
      scaled_(dynamic_cast<const LogScaledProblem*>(cell.instance.get())),
      point_(cell.dimension),
      columns_(recording.diversity ? cell.dimension * sampling_.group_size : 0) {}

void PointSampler::observe(uint64_t spent, const Points& points, const double* values) {
  const uint64_t end = spent + points.rows();
  while (group_ends_.size() < sampling_.groups) {
    const uint64_t before = sampling_.before_group(group_ends_.size()) + members_;
    if (before >= end) break;
    add_to_group(before + 1, as_evaluated(points[before - spent]), values[before - spent]);
  }
  while (history_counts_.size() < sampling_.points) {
    const uint64_t before = sampling_.before_point(history_counts_.size());
    if (before >= end) break;
    add_to_history(before + 1, as_evaluated(points[before - spent]), values[before - spent]);
  }
}

ConstRow PointSampler::as_evaluated(ConstRow point) {
  if (problem_.steps.empty() && scaled_ == nullptr) return point;
  point_ = point;
  for (size_t j = 0; j < problem_.steps.size(); ++j) {
    if (problem_.steps[j] != 0)
      point_[j] = round_to_step(point[j], problem_.steps[j], problem_.box.lower()[j], problem_.box.upper()[j]);
  }
  if (scaled_ != nullptr) scaled_->to_real_units({point_.data(), point_.size()});
  return point_;
}

void PointSampler::add_to_group(uint64_t evaluation, ConstRow point, double value) {
  if (members_ == 0) first_variable_ = point[0];
  if (recording_.diversity) {
    for (size_t j = 0; j < point.size(); ++j) columns_[j * sampling_.group_size + members_] = point[j];
  }
  if (std::isfinite(value)) finite_values_.push_back(value);
  last_member_ = evaluation;
  if (++members_ == sampling_.group_size) close_group();
}

void PointSampler::close_group() {
  double mean = finite_values_.empty() ? not_a_number : 0;
  for (const double value : finite_values_) mean += value / real(finite_values_.size());  // A sum could overflow.
  group_ends_.push_back(last_member_);
  mean_fitness_.push_back(mean);
  trajectory_.push_back(first_variable_);
  if (recording_.diversity) diversity_.push_back(diversity());
  finite_values_.clear();
  members_ = 0;
}

double PointSampler::diversity() {
  double total = 0;
  for (size_t j = 0; j < point_.size(); ++j) {
    const std::span<double> column(&columns_[j * sampling_.group_size], members_);
    if (!std::ranges::all_of(column, [](double x) { return std::isfinite(x); })) return not_a_number;
    // Every number between the two middle ones gives the same sum, so the upper will do for the median.
    std::ranges::nth_element(column, column.begin() + static_cast<std::ptrdiff_t>(members_ / 2));
    const double median = column[members_ / 2];
    for (const double x : column) total += std::abs(x - median);
  }
  return total / real(members_ * point_.size());
}

void PointSampler::add_to_history(uint64_t evaluation, ConstRow point, double value) {
  history_counts_.push_back(evaluation);
  x1_.push_back(point[0]);
  if (point.size() > 1) x2_.push_back(point[1]);
  history_values_.push_back(value);
}

std::vector<NamedSeries> PointSampler::finish() && {
  if (group_ends_.empty() && members_ > 0) close_group();  // The algorithm returned within its first group.
  double greatest = 0;
  for (const double each : diversity_) greatest = std::isfinite(each) ? std::max(greatest, each) : greatest;
  std::vector<double> exploration;
  std::vector<double> exploitation;
  for (const double each : diversity_) {
    exploration.push_back(each == 0 ? 0 : 100 * (each / greatest));
    exploitation.push_back(100 - exploration.back());
  }
  if (!recording_.history) trajectory_.clear();
  std::vector<NamedSeries> all = {
      {"diversity", group_ends_, diversity_},      {"exploration", group_ends_, exploration},
      {"exploitation", group_ends_, exploitation}, {"mean_fitness", group_ends_, mean_fitness_},
      {"trajectory", group_ends_, trajectory_},    {"history_x1", history_counts_, x1_},
      {"history_x2", history_counts_, x2_},        {"history_value", history_counts_, history_values_}};
  std::erase_if(all, [](const NamedSeries& series) { return series.values.empty(); });
  return all;
}

}  // namespace rookery
