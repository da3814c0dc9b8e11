// Figures of one problem.
#include <algorithm>
#include <array>
#include <cmath>

#include "runner/analysis/descriptive.hpp"
#include "runner/report/axes.hpp"
#include "runner/report/figures.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Adds the quartiles at about fifty points. A run that is not feasible yet counts as infinitely bad.
void add_quartiles(Series& curve, const Sample& sample, Measure measure) {
  constexpr size_t most_runs = 2000;  // More would not move a quartile visibly.
  const StoredCell& cell = *sample.cell;
  measure.raw_values = !sample.is_error;
  std::vector<Trace> traces;
  for (const auto& [seed, run] : cell.runs) {
    if (!run.failed() && traces.size() < most_runs) traces.push_back(cell.trace(run));
  }
  uint64_t next = sample.evaluations / 500;
  for (size_t k = 0; !traces.empty() && k < traces[0].evaluations.size(); ++k) {
    const uint64_t count = traces[0].evaluations[k];
    if (count > sample.evaluations || (count < next && count < sample.evaluations)) continue;
    next = count + sample.evaluations / 60;
    std::vector<double> values;
    for (const Trace& trace : traces) {
      const double value = trace.best[k];
      values.push_back(std::isnan(value) ? (!sample.is_error && cell.maximises() ? -infinity : infinity)
                                         : measure.of(cell, value, cell.error_of(value)));
    }
    std::ranges::sort(values);
    curve.x.push_back(real(count));
    curve.lower.push_back(quantile_of(values, 0.25));
    curve.y.push_back(quantile_of(values, 0.5));
    curve.upper.push_back(quantile_of(values, 0.75));
  }
}

bool shows_errors(const std::vector<std::shared_ptr<const Sample>>& samples) {
  return std::ranges::all_of(samples, [](const auto& sample) { return !sample || sample->is_error; });
}

Axis result_axis(const std::vector<double>& values, bool are_errors) {
  return value_axis(are_errors ? "error" : "value", values, are_errors);
}

void add_finite(std::vector<double>& shown, const std::vector<double>& values) {
  std::ranges::copy_if(values, std::back_inserter(shown), [](double value) { return std::isfinite(value); });
}

BoxPlot box_plot_of(const std::vector<double>& values, size_t row) {
  const double lower = quantile_of(values, 0.25);
  const double upper = quantile_of(values, 0.75);
  const double reach = std::isfinite(upper - lower) ? 1.5 * (upper - lower) : infinity;
  BoxPlot box{real(row), style_of(row), {lower, lower, quantile_of(values, 0.5), upper, upper}};
  for (const double value : values) {
    if (value < lower - reach || value > upper + reach) {
      box.outliers.push_back(value);
    } else {
      box.marks.front() = std::min(box.marks.front(), value);
      box.marks.back() = std::max(box.marks.back(), value);
    }
  }
  return box;
}

}  // namespace

Figure convergence_figure(const Results& results, const ProblemResults& problem, std::span<const size_t> order) {
  std::vector<Series> curves;
  std::vector<double> shown;
  std::vector<std::string> labels;
  double longest = 0;
  for (size_t i = 0; i < order.size(); ++i) {
    Series curve{results.algorithms[order[i]], style_of(i)};
    if (problem.samples[order[i]]) add_quartiles(curve, *problem.samples[order[i]], results.measure);
    if (curve.x.empty()) continue;
    for (const auto* values : {&curve.lower, &curve.y, &curve.upper}) add_finite(shown, *values);
    longest = std::max(longest, curve.x.back());
    labels.push_back(curve.label);
    curves.push_back(std::move(curve));
  }
  if (shown.empty()) return {};
  return {.name = fmt::format("convergence-{}-d{}", problem.name, problem.dimension),
          .caption = "Convergence: the median of the best so far, with the quartiles as a band.",
          .width = 540 + widest(labels),
          .height = std::max(320, 19 * static_cast<int>(labels.size()) + 80),
          .x = linear_axis("evaluations", 0, std::max(longest, 1.0)),
          .y = result_axis(shown, shows_errors(problem.samples)),
          .series = std::move(curves),
          .band_opacity = labels.size() > 7 ? 0.07 : 0.16};
}

Figure box_figure(const Results& results, const ProblemResults& problem, std::span<const size_t> order) {
  std::vector<BoxPlot> boxes;
  std::vector<double> shown;
  std::vector<std::string> labels;
  for (size_t i = 0; i < order.size(); ++i) {
    labels.push_back(results.algorithms[order[i]]);
    const auto& sample = problem.compared[order[i]];
    if (!sample || sample->values.empty()) continue;
    add_finite(shown, sample->values);
    boxes.push_back(box_plot_of(sample->values, i));
  }
  if (shown.empty()) return {};
  return {.name = fmt::format("boxes-{}-d{}", problem.name, problem.dimension),
          .caption = "Results of the feasible runs; whiskers reach 1.5 interquartile ranges.",
          .width = 400 + widest(labels),
          .height = 80 + static_cast<int>(labels.size()) * (labels.size() > 8 ? 19 : 30),
          .x = result_axis(shown, shows_errors(problem.compared)),
          .y = row_axis(labels),
          .boxes = std::move(boxes)};
}

Figure scalability_figure(const Results& results, std::span<const ProblemResults* const> problems,
                          std::span<const size_t> order) {
  if (problems.size() < 2) return {};
  std::vector<Series> lines;
  std::vector<double> shown;
  for (size_t i = 0; i < order.size(); ++i) {
    Series& line = lines.emplace_back(Series{results.algorithms[order[i]], style_of(i)});
    line.style.marker = Style::Marker::circle;
    for (const ProblemResults* problem : problems) {
      line.x.push_back(real(problem->dimension));
      line.y.push_back(problem->samples[order[i]] ? problem->samples[order[i]]->mean : not_a_number);
    }
    add_finite(shown, line.y);
  }
  if (shown.empty()) return {};
  const bool are_errors =
      std::ranges::all_of(problems, [](const ProblemResults* problem) { return shows_errors(problem->samples); });
  const auto [least, greatest] = std::ranges::minmax(lines.front().x);
  const double margin = 0.03 * (greatest - least);
  const std::string& name = problems.front()->name;
  return {.name = "scalability-" + name,
          .caption = fmt::format("{}: the mean {} by dimension.", name, are_errors ? "error" : "value"),
          .width = 440 + widest(results.algorithms),
          .height = std::max(300, 19 * static_cast<int>(lines.size()) + 80),
          .x = linear_axis("dimension", least - margin, greatest + margin),
          .y = result_axis(shown, are_errors),
          .series = std::move(lines)};
}

}  // namespace rookery
