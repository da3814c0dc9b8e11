// Figures of one problem.
#include <algorithm>
#include <array>
#include <cmath>

#include "runner/analysis/descriptive.hpp"
#include "runner/report/figures.hpp"
#include "runner/report/plot_parts.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

struct Band {
  uint64_t evaluations;
  std::array<double, 3> quartiles;
};

/// About fifty points along a cell's curves. A run that is not feasible yet counts as infinitely bad.
std::vector<Band> bands_of(const Sample& sample, Measure measure) {
  constexpr size_t most_runs = 2000;  // More would not move a quartile visibly.
  const StoredCell& cell = *sample.cell;
  measure.raw_values = !sample.is_error;
  std::vector<Trace> traces;
  for (const auto& [seed, run] : cell.runs) {
    if (!run.failed() && traces.size() < most_runs) traces.push_back(cell.trace(run));
  }
  std::vector<Band> bands;
  for (size_t k = 0; !traces.empty() && k < traces[0].evaluations.size(); ++k) {
    const uint64_t count = traces[0].evaluations[k];
    const bool is_too_close =
        count < (bands.empty() ? sample.evaluations / 500 : bands.back().evaluations + sample.evaluations / 60);
    if (count > sample.evaluations || (is_too_close && count < sample.evaluations)) continue;
    std::vector<double> values;
    for (const Trace& trace : traces) {
      const double value = trace.best[k];
      values.push_back(std::isnan(value) ? (!sample.is_error && cell.maximises() ? -infinity : infinity)
                                         : measure.of(cell, value, cell.error_of(value)));
    }
    std::ranges::sort(values);
    bands.push_back({count, {quantile_of(values, 0.25), quantile_of(values, 0.5), quantile_of(values, 0.75)}});
  }
  return bands;
}

bool shows_errors(const std::vector<std::shared_ptr<const Sample>>& samples) {
  return std::ranges::all_of(samples, [](const auto& sample) { return !sample || sample->is_error; });
}

std::string box_data(const std::vector<double>& values, size_t row, const ValueAxis& axis) {
  const double lower = quantile_of(values, 0.25);
  const double upper = quantile_of(values, 0.75);
  const double reach = std::isfinite(upper - lower) ? 1.5 * (upper - lower) : infinity;
  const auto is_inside = [&](double value) { return !(value < lower - reach || value > upper + reach); };
  std::vector<double> inside = {lower, upper};
  std::string outliers = fmt::format("NaN {}\n", row);
  for (const double value : values) {
    if (is_inside(value)) inside.push_back(value);
    if (!is_inside(value)) outliers += fmt::format("{} {}\n", axis(value), row);
  }
  return fmt::format("$box{0} << END\n{0} {1} {2} {3} {4} {5}\nEND\n$outliers{0} << END\n{6}END\n", row,
                     axis(std::ranges::min(inside)), axis(lower), axis(quantile_of(values, 0.5)), axis(upper),
                     axis(std::ranges::max(inside)), outliers);
}

}  // namespace

Figure convergence_figure(const Results& results, const ProblemResults& problem, std::span<const size_t> order) {
  std::vector<std::vector<Band>> curves(order.size());
  std::vector<double> shown;
  std::vector<std::string> labels;
  uint64_t longest = 0;
  for (size_t i = 0; i < order.size(); ++i) {
    if (problem.samples[order[i]]) curves[i] = bands_of(*problem.samples[order[i]], results.measure);
    for (const Band& band : curves[i]) {
      std::ranges::copy_if(band.quartiles, std::back_inserter(shown),
                           [](double value) { return std::isfinite(value); });
      longest = std::max(longest, band.evaluations);
    }
    if (!curves[i].empty()) labels.push_back(results.algorithms[order[i]]);
  }
  if (shown.empty()) return {};

  const bool are_errors = shows_errors(problem.samples);
  const ValueAxis axis(shown, are_errors);
  std::string script;
  std::vector<std::string> plots;
  for (size_t i = 0; i < order.size(); ++i) {
    if (curves[i].empty()) continue;
    script += fmt::format("$curve{} << END\n", i);
    for (const auto& [count, q] : curves[i])
      script += fmt::format("{} {} {} {}\n", count, axis(q[0]), axis(q[1]), axis(q[2]));
    script += "END\n";
    plots.insert(
        plots.begin(),
        fmt::format("$curve{} using 1:2:4 with filledcurves fillstyle transparent solid {} noborder {} notitle", i,
                    labels.size() > 7 ? 0.07 : 0.16, colour_of(i)));
    plots.push_back(fmt::format("$curve{} using 1:3 with lines {} title {}", i, line_style_of(i),
                                gnuplot_text(results.algorithms[order[i]])));
  }
  script +=
      axis.setup("y") +
      fmt::format(
          "set xrange [0:{0}]\nset xtics {1} format '%.10g'\nset xlabel 'evaluations'\nset ylabel '{2}'\nplot {3}\n",
          longest, real(longest) / 4, are_errors ? "error" : "value", join(plots));
  return {fmt::format("convergence-{}-d{}", problem.name, problem.dimension),
          "Convergence: the median of the best so far, with the quartiles as a band.", 540 + widest(labels),
          std::max(320, 19 * static_cast<int>(labels.size()) + 80), script};
}

Figure box_figure(const Results& results, const ProblemResults& problem, std::span<const size_t> order) {
  std::vector<double> shown;
  std::vector<std::string> labels;
  for (const size_t a : order) {
    labels.push_back(results.algorithms[a]);
    if (!problem.compared[a]) continue;
    std::ranges::copy_if(problem.compared[a]->values, std::back_inserter(shown),
                         [](double value) { return std::isfinite(value); });
  }
  if (shown.empty()) return {};

  const bool are_errors = shows_errors(problem.compared);
  const ValueAxis axis(shown, are_errors);
  std::string script;
  std::vector<std::string> plots;
  for (size_t i = 0; i < order.size(); ++i) {
    const auto& sample = problem.compared[order[i]];
    if (!sample || sample->values.empty()) continue;
    script += box_data(sample->values, i, axis);
    plots.push_back(
        fmt::format("$box{0} using 2:1:($6-$2):(0) with vectors nohead {1}, "
                    "$box{0} using 4:1:3:5:($1-0.3):($1+0.3) with boxxyerror {1} fillstyle solid 0.35, "
                    "$box{0} using 4:($1-0.3):(0):(0.6) with vectors nohead linewidth 2.5 {1}, "
                    "$outliers{0} with points pointtype 6 pointsize 0.5 {1}",
                    i, colour_of(i)));
  }
  script += row_labels(labels) + axis.setup("x") +
            fmt::format("set rmargin 4\nset xlabel '{}'\nplot {}\n", are_errors ? "error" : "value", join(plots));
  return {fmt::format("boxes-{}-d{}", problem.name, problem.dimension),
          "Results of the feasible runs; whiskers reach 1.5 interquartile ranges.", 400 + widest(labels),
          80 + static_cast<int>(labels.size()) * (labels.size() > 8 ? 19 : 30), script};
}

}  // namespace rookery
