// The results on one problem.
#include <algorithm>
#include <cmath>

#include "runner/analysis/descriptive.hpp"
#include "runner/report/axes.hpp"
#include "runner/report/curves.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Adds about fifty points, from the first hundredth of the budget on: the values before that would stretch the axis.
/// A run that is not feasible yet counts as infinitely bad.
void add_course(Series& curve, const Sample& sample, const Measure& measure, bool is_mean, bool with_band) {
  constexpr size_t most_runs = 2000;  // More would not move a curve visibly.
  const StoredCell& cell = *sample.cell;
  std::vector<Trace> traces;
  for (const auto& [seed, run] : cell.runs) {
    if (!run.failed() && traces.size() < most_runs) traces.push_back(cell.trace(run));
  }
  uint64_t next = sample.evaluations / 100;
  for (size_t k = 0; !traces.empty() && k < traces[0].evaluations.size(); ++k) {
    const uint64_t count = traces[0].evaluations[k];
    if (count > sample.evaluations || (count < next && count < sample.evaluations)) continue;
    next = count + sample.evaluations / 60;
    std::vector<double> values;
    for (const Trace& trace : traces) {
      const double value = trace.best[k];
      values.push_back(std::isnan(value) ? (measure.raw_values && cell.maximises() ? -infinity : infinity)
                                         : measure.of(cell, value, cell.error_of(value)));
    }
    add_point(curve, real(count), std::move(values), is_mean, with_band);
  }
}

bool shows_errors(const std::vector<std::shared_ptr<const Sample>>& samples) {
  return std::ranges::all_of(samples, [](const auto& sample) { return !sample || sample->is_error; });
}

Axis result_axis(const std::vector<double>& values, bool are_errors) {
  return value_axis(are_errors ? "Error" : "Function value", values, are_errors);
}

BoxPlot box_plot_of(const std::vector<double>& values, size_t row, const Style& style) {
  const double lower = quantile_of(values, 0.25);
  const double upper = quantile_of(values, 0.75);
  const double reach = std::isfinite(upper - lower) ? 1.5 * (upper - lower) : infinity;
  BoxPlot box{real(row), style, {lower, lower, quantile_of(values, 0.5), upper, upper}};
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

Panel scalability_panel(const Presentation& shown, const std::vector<const ProblemResults*>& problems, bool is_alone) {
  std::vector<Series> lines;
  for (const size_t a : drawn_algorithms(shown)) {
    Series& line = lines.emplace_back(curve_of(shown, a));
    for (const ProblemResults* problem : problems) {
      line.x.push_back(real(problem->dimension));
      line.y.push_back(problem->compared[a] ? problem->compared[a]->mean : not_a_number);
    }
  }
  const std::vector<double> heights = heights_of(lines);
  if (problems.size() < 2 || heights.empty()) return {};
  const bool are_errors =
      std::ranges::all_of(problems, [](const ProblemResults* problem) { return shows_errors(problem->compared); });
  const auto [least, greatest] = std::ranges::minmax(lines.front().x);
  const double margin = 0.05 * (greatest - least);
  Axis dimensions{.label = "Dimension", .from = least - margin, .to = greatest + margin};
  for (const double size : lines.front().x) dimensions.ticks.push_back({size, format_real(size)});
  return {.name = "scalability-" + problems[0]->name,
          .title = is_alone ? shown.title_of(*problems[0], false) : shown.name_of(*problems[0]),
          .caption = "The mean result at each dimension." + describe_omission(shown),
          .x = std::move(dimensions),
          .y = result_axis(heights, are_errors),
          .series = std::move(lines)};
}

}  // namespace

Panel convergence_panel(const Presentation& shown, const ProblemResults& problem, const CurveOptions& options) {
  const bool are_errors = shows_errors(problem.samples);
  const Measure measure{.raw_values = !are_errors, .zero = shown.results.measure.zero};
  std::vector<Series> curves;
  for (const size_t a : drawn_algorithms(shown)) {
    if (!problem.samples[a]) continue;
    add_course(curves.emplace_back(curve_of(shown, a)), *problem.samples[a], measure, options.is_mean,
               has_band(shown, a, options));
  }
  spread_markers(curves);
  const std::vector<double> heights = heights_of(curves);
  if (heights.empty()) return {};
  return {.name = fmt::format("convergence-{}-d{}", problem.name, problem.dimension),
          .title = panel_title(shown, problem),
          .caption = fmt::format("The best result so far on {}. {}", shown.scope(), describe_curves(shown, options)),
          .x = evaluations_axis(last_x_of(curves)),
          .y = result_axis(heights, are_errors),
          .series = std::move(curves)};
}

Panel box_panel(const Presentation& shown, const ProblemResults& problem) {
  std::vector<BoxPlot> boxes;
  std::vector<double> values;
  std::vector<std::string> names;
  for (const size_t a : drawn_algorithms(shown)) {
    names.push_back(shown.names[a]);
    const auto& sample = problem.compared[a];
    if (!sample || sample->values.empty() || sample->cell->is_summary()) continue;
    values.insert(values.end(), sample->values.begin(), sample->values.end());
    boxes.push_back(box_plot_of(sample->values, names.size() - 1, shown.styles[a]));
  }
  if (boxes.empty()) return {};
  return {.name = fmt::format("boxes-{}-d{}", problem.name, problem.dimension),
          .title = panel_title(shown, problem),
          .caption = fmt::format("The results of the feasible runs on {}. Whiskers reach 1.5 interquartile ranges.{}",
                                 shown.scope(), describe_omission(shown)),
          .x = result_axis(values, shows_errors(problem.compared)),
          .y = row_axis(names),
          .boxes = std::move(boxes),
          .height = std::max(60.0, real(names.size()) * (names.size() > 8 ? 13 : 16))};
}

std::vector<Panel> scalability_panels(const Presentation& shown) {
  std::vector<std::vector<const ProblemResults*>> by_name;
  for (const ProblemResults& problem : shown.results.problems) {
    if (by_name.empty() || by_name.back().front()->name != problem.name) by_name.emplace_back();
    by_name.back().push_back(&problem);
  }
  std::vector<Panel> panels;
  for (const auto& problems : by_name) panels.push_back(scalability_panel(shown, problems, by_name.size() == 1));
  std::erase_if(panels, [](const Panel& panel) { return panel.is_empty(); });
  return panels;
}

}  // namespace rookery
