#pragma once

#include "core/evaluator.hpp"
#include "runner/external/log_scale.hpp"
#include "runner/plan/sampling.hpp"

namespace rookery {

/// Makes the series of core/series_names.hpp from the points of one run.
class PointSampler final : public Observer {
 public:
  PointSampler(const PlannedCell& cell, const Recording& recording);

  void observe(uint64_t spent, const Points& points, const double* values) override;
  std::vector<NamedSeries> finish() &&;

 private:
  ConstRow as_evaluated(ConstRow point);
  void add_to_group(uint64_t evaluation, ConstRow point, double value);
  void close_group();
  double diversity();
  void add_to_history(uint64_t evaluation, ConstRow point, double value);

  Recording recording_;
  Sampling sampling_;
  const ProblemInfo& problem_;
  const LogScaledProblem* scaled_;
  Vector point_;

  // The open group.
  size_t members_ = 0;
  uint64_t last_member_ = 0;
  std::vector<double> columns_;  ///< Variable after variable.
  std::vector<double> finite_values_;
  double first_variable_ = 0;

  std::vector<uint64_t> group_ends_, history_counts_;
  std::vector<double> diversity_, mean_fitness_, trajectory_, x1_, x2_, history_values_;
};

}  // namespace rookery
