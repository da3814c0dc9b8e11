// How an algorithm searches, from the series that its runs recorded.
#include <algorithm>
#include <cmath>

#include "runner/report/axes.hpp"
#include "runner/report/curves.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr const char* from_points = "It is measured on the evaluated points, not on the algorithm's own population.";

const NamedSeries* find_series(const Trace& trace, std::string_view name) {
  const auto found = std::ranges::find(trace.series, name, &NamedSeries::name);
  return found == trace.series.end() || found->values.empty() ? nullptr : &*found;
}

/// The first run that has the series, with its seed.
std::optional<std::pair<uint64_t, Trace>> first_with(const std::shared_ptr<const Sample>& sample,
                                                     std::string_view name) {
  if (!sample) return std::nullopt;
  for (const auto& [seed, run] : sample->cell->runs) {
    Trace trace = sample->cell->trace(run);
    if (find_series(trace, name) != nullptr) return std::pair(seed, std::move(trace));
  }
  return std::nullopt;
}

/// At the evaluations of the longest run, each run counts with the last value that it had recorded by then.
void add_recorded(Series& curve, const Sample& sample, std::string_view name, bool is_mean, bool with_band) {
  std::vector<NamedSeries> runs;
  for (const auto& [seed, run] : sample.cell->runs) {
    const Trace trace = sample.cell->trace(run);
    if (const NamedSeries* series = find_series(trace, name); series != nullptr && !run.failed())
      runs.push_back(*series);
  }
  if (runs.empty()) return;
  for (const uint64_t count :
       std::ranges::max(runs, {}, [](const NamedSeries& run) { return run.evaluations.back(); }).evaluations) {
    std::vector<double> values;
    for (const NamedSeries& run : runs) {
      const auto later = std::ranges::upper_bound(run.evaluations, count) - run.evaluations.begin();
      if (later > 0 && !std::isnan(run.values[later - 1])) values.push_back(run.values[later - 1]);
    }
    if (!values.empty() && count <= sample.evaluations)
      add_point(curve, real(count), std::move(values), is_mean, with_band);
  }
}

Panel recorded_panel(const Presentation& shown, const ProblemResults& problem, size_t algorithm, const char* kind) {
  return {
      .name = fmt::format("{}-{}-{}-d{}", kind, shown.results.algorithms[algorithm], problem.name, problem.dimension),
      .title = fmt::format("{} on {}", shown.names[algorithm], panel_title(shown, problem))};
}

}  // namespace

std::set<std::string> recorded_names(const ProblemResults& problem) {
  std::set<std::string> names;
  for (const auto& sample : problem.samples) {
    if (!sample) continue;
    for (const auto& [seed, run] : sample->cell->runs) {
      if (run.recorded.empty() && !sample->cell->has_users_algorithm()) continue;
      for (const NamedSeries& series : sample->cell->trace(run).series) names.insert(series.name);
    }
  }
  return names;
}

Panel series_panel(const Presentation& shown, const ProblemResults& problem, const std::string& name,
                   const CurveOptions& options) {
  std::vector<Series> curves;
  for (const size_t a : drawn_algorithms(shown)) {
    if (!problem.samples[a]) continue;
    add_recorded(curves.emplace_back(curve_of(shown, a)), *problem.samples[a], name, options.is_mean,
                 has_band(shown, a, options));
  }
  spread_markers(curves);
  for (Series& curve : curves) curve.style.width *= 0.7;  // These curves are often ragged.
  const std::vector<double> heights = heights_of(curves);
  if (heights.empty()) return {};
  const bool is_measured = name == "diversity" || name == "mean_fitness";
  const std::string label = name == "diversity"      ? "Diversity"
                            : name == "mean_fitness" ? "Mean fitness"
                                                     : figure_text(name, 110);
  // A series such as a probability is read best on a linear axis.
  const auto [least, greatest] = std::ranges::minmax(heights);
  return {
      .name = fmt::format("{}-{}-d{}", name, problem.name, problem.dimension),
      .title = panel_title(shown, problem),
      .caption = fmt::format("{} on {}. {}{}{}", is_measured ? label : "The series " + name, shown.scope(),
                             is_measured ? from_points : "", is_measured ? " " : "", describe_curves(shown, options)),
      .x = evaluations_axis(last_x_of(curves)),
      .y = is_measured || (least > 0 && greatest > 1e3 * least) ? value_axis(label, heights, false)
                                                                : linear_value_axis(label, heights),
      .series = std::move(curves)};
}

Panel balance_panel(const Presentation& shown, const ProblemResults& problem, size_t algorithm) {
  if (!problem.samples[algorithm]) return {};
  Panel panel = recorded_panel(shown, problem, algorithm, "balance");
  panel.series = {{"Exploration", {.colour = "#404040"}},
                  {"Exploitation", {.colour = "#404040", .dash = Style::Dash::dashed}}};
  for (Series& curve : panel.series)
    add_recorded(curve, *problem.samples[algorithm], lower_case(curve.label), true, false);
  if (panel.series[0].x.empty()) return {};
  panel.caption = fmt::format(
      "Exploration is the diversity as a share of the run's greatest, and exploitation is the rest; "
      "both are means of the runs. Diversity is measured on the evaluated points.");
  panel.x = evaluations_axis(last_x_of(panel.series));
  panel.y = linear_value_axis("Share (%)", {0, 100});
  return panel;
}

Panel history_panel(const Presentation& shown, const ProblemResults& problem, size_t algorithm) {
  const auto run = first_with(problem.samples[algorithm], "history_x2");
  if (!run) return {};
  const Trace& trace = run->second;
  Panel panel = recorded_panel(shown, problem, algorithm, "history");
  panel.caption = "A sample of the points that the first run evaluated, in the first two variables.";
  const Series points{
      "Evaluated point",
      {.colour = "#808080", .dash = Style::Dash::none, .marker = Style::Marker::circle, .marker_size = 2},
      find_series(trace, "history_x1")->values,
      find_series(trace, "history_x2")->values};
  const Series result{
      "Result",
      {.colour = "#D7191C", .dash = Style::Dash::none, .marker = Style::Marker::star, .width = 2, .marker_size = 9},
      {trace.x.at(0)},
      {trace.x.at(1)}};
  panel.series = {points, result};
  std::vector<double> across = points.x;
  across.push_back(result.x[0]);
  panel.x = linear_value_axis("x₁", across);
  panel.y = linear_value_axis("x₂", heights_of(panel.series));
  panel.x.has_grid = panel.y.has_grid = false;
  return panel;
}

Panel trajectory_panel(const Presentation& shown, const ProblemResults& problem, size_t algorithm) {
  const auto run = first_with(problem.samples[algorithm], "trajectory");
  if (!run) return {};
  const NamedSeries& series = *find_series(run->second, "trajectory");
  Panel panel = recorded_panel(shown, problem, algorithm, "trajectory");
  panel.caption = "The first variable of points that the first run evaluated, at even steps.";
  panel.series = {{"",
                   {.colour = shown.styles[algorithm].colour},
                   {series.evaluations.begin(), series.evaluations.end()},
                   series.values}};
  panel.x = evaluations_axis(last_x_of(panel.series));
  panel.y = linear_value_axis("x₁", series.values);
  return panel;
}

std::vector<Panel> behaviour_panels(const Presentation& shown, const ProblemResults& problem, size_t algorithm) {
  ProblemResults alone = problem;
  for (size_t a = 0; a < alone.samples.size(); ++a) {
    if (a != algorithm) alone.samples[a] = nullptr;
  }
  Presentation plain(shown.results, shown.comparison, shown);
  plain.order = {algorithm};
  plain.styles[algorithm] = {.colour = shown.styles[algorithm].colour};
  const std::pair<const char*, Panel> all[] = {{"search history", history_panel(plain, alone, algorithm)},
                                               {"trajectory", trajectory_panel(plain, alone, algorithm)},
                                               {"mean fitness", series_panel(plain, alone, "mean_fitness")},
                                               {"diversity", series_panel(plain, alone, "diversity")},
                                               {"balance", balance_panel(plain, alone, algorithm)},
                                               {"convergence", convergence_panel(plain, alone)}};
  std::vector<Panel> panels;
  for (const auto& [title, panel] : all) {
    if (panel.is_empty()) continue;
    Panel& added = panels.emplace_back(panel);
    added.name = recorded_panel(shown, problem, algorithm, "behaviour").name;
    added.title = fmt::format("{}: {}", shown.name_of(problem), title);
    added.caption = fmt::format(
        "How {} searches on {}. The history and the trajectory are of the first run, the balance is a mean, and the "
        "other curves are medians with quartiles. All are measured on the evaluated points.",
        shown.names[algorithm], shown.scope());
    if (added.series.size() == 1) added.series[0].label.clear();
  }
  return panels.size() > 1 ? panels : std::vector<Panel>{};
}

}  // namespace rookery
