#include "runner/analysis/marks.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/series_names.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::optional<double> value_on(const std::vector<uint64_t>& axis, const std::vector<double>& values, uint64_t at) {
  const auto found = std::ranges::lower_bound(axis, at);
  return found != axis.end() && *found == at ? std::optional(values.at(found - axis.begin())) : std::nullopt;
}

std::optional<double> recorded_value(const Trace& trace, std::string_view name, uint64_t at) {
  const auto series = std::ranges::find(trace.series, name, &NamedSeries::name);
  return series == trace.series.end() ? std::nullopt : value_on(series->evaluations, series->values, at);
}

}  // namespace

std::vector<double> values_at_marks(const Trace& trace, uint64_t budget, size_t count) {
  std::vector<double> values;
  for (size_t k = 1; k <= count; ++k) {
    const uint64_t mark = mark_at(k, budget, count);
    std::optional<double> value = recorded_value(trace, marks_series, mark);
    if (!value) value = value_on(trace.evaluations, trace.best, mark);
    if (!value) return {};
    values.push_back(*value);
  }
  return values;
}

Outcome outcome_at_mark(const StoredCell& cell, const StoredRun& run, uint64_t evaluations) {
  if (evaluations == cell.budget) return run;
  const Trace trace = cell.trace(run);
  const std::optional<double> value = recorded_value(trace, marks_series, evaluations);
  if (!value) {
    refuse("{} has no mark at {} evaluations; run it with --record marks, and ask for a thousandth of its budget",
           cell.describe(), evaluations);
  }
  const double violation = recorded_value(trace, marks_violation_series, evaluations).value_or(0);
  Outcome then{.evaluations = evaluations,
               .best_value = *value,
               .violation = std::isnan(*value) ? infinity : violation,
               .tolerance = run.tolerance,
               .succeeded_at = run.succeeded_at <= evaluations ? run.succeeded_at : 0};
  if (then.is_feasible()) then.error = cell.error_of(*value);
  return then;
}

}  // namespace rookery
