// Figures across problems.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "runner/report/axes.hpp"
#include "runner/report/curves.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<const ProblemResults*> complete_in(const ProblemGroup& group) {
  std::vector<const ProblemResults*> complete = group.problems;
  std::erase_if(complete, [](const ProblemResults* problem) { return !problem->is_complete(); });
  return complete;
}

/// The longest stretches of the ranking's mean ranks whose ends are not told apart.
std::vector<std::pair<double, double>> cliques(const std::vector<double>& ranks, const Comparison& comparison) {
  std::vector<std::pair<double, double>> stretches;
  size_t covered = 0;
  for (size_t first = 0; first < ranks.size(); ++first) {
    size_t last = std::max(first, covered);
    while (last + 1 < ranks.size() && !comparison.tells_apart(comparison.ranking[first], comparison.ranking[last + 1]))
      ++last;
    if (last > first && last > covered) stretches.emplace_back(ranks[first], ranks[last]);
    covered = last;
  }
  return stretches;
}

constexpr size_t first_target = 30;  // The error 1e2, where COCO's targets start.
constexpr double bins_a_decade = 20;

/// For one algorithm: the share of (run, target) pairs reached by each bin of evaluations a dimension.
std::vector<double> shares_reached(const std::vector<const ProblemResults*>& problems, size_t algorithm) {
  std::vector<double> gains(1);
  const auto bin_of = [](double evaluations) {
    return static_cast<size_t>(std::ceil(bins_a_decade * std::log10(std::max(evaluations, 1.0))));
  };
  for (const ProblemResults* problem : problems) {
    const Sample& sample = *problem->samples[algorithm];
    if (sample.cell->is_imported() && checkpoints_of(*sample.cell).empty()) return {};
    const double weight = 1 / real(problems.size() * sample.runs() * (error_targets().size() - first_target));
    gains.resize(std::max(gains.size(), bin_of(real(sample.evaluations) / real(problem->dimension)) + 1));
    for (const auto& [seed, run] : sample.cell->runs) {
      const std::vector<uint64_t> hits =
          run.failed() ? std::vector<uint64_t>{} : sample.cell->trace(run).hit_evaluations;
      for (size_t t = first_target; t < hits.size(); ++t) {
        if (hits[t] != 0 && hits[t] <= sample.evaluations)
          gains[bin_of(real(hits[t]) / real(problem->dimension))] += weight;
      }
    }
  }
  std::partial_sum(gains.begin(), gains.end(), gains.begin());
  return gains;
}

/// Drops the whole decades in which no curve has visibly left 0, and gives the first x that stays.
double drop_flat_start(std::vector<Series>& curves, double highest) {
  size_t flat = std::numeric_limits<size_t>::max();
  for (const Series& curve : curves) {
    const auto risen = std::ranges::upper_bound(curve.y, 0.02 * highest) - curve.y.begin();
    if (!curve.y.empty()) flat = std::min({flat, static_cast<size_t>(risen), curve.y.size() - 1});
  }
  flat -= flat % static_cast<size_t>(bins_a_decade);
  for (Series& curve : curves) {
    if (curve.y.empty()) continue;
    curve.x.erase(curve.x.begin(), curve.x.begin() + flat);
    curve.y.erase(curve.y.begin(), curve.y.begin() + flat);
  }
  return std::pow(10, real(flat) / bins_a_decade);
}

}  // namespace

// After Demšar (2006).
Panel critical_difference_panel(const Presentation& shown) {
  const Comparison& comparison = shown.comparison;
  if (!comparison.friedman) return {};
  std::vector<double> ranks;
  for (const size_t a : comparison.ranking) ranks.push_back(comparison.friedman->mean_ranks[a]);
  const auto bars = cliques(ranks, comparison);
  const size_t k = ranks.size();
  const size_t left = (k + 1) / 2;
  const double first_row = 1 + 0.4 * real(bars.size());
  const double depth = first_row + real(left) - 0.5;
  Panel panel{.name = "critical-difference",
              .caption = fmt::format(
                  "Mean ranks on {}; lower is better. A thick bar joins algorithms that Nemenyi's test does not tell "
                  "apart at {:g} ({}).",
                  counted(comparison.friedman->blocks, "problem"), comparison.level,
                  std::isnan(comparison.critical_difference)
                      ? "too few problems for any gap to be significant"
                      : fmt::format("critical difference {:.3g}", comparison.critical_difference)),
              .x = {.label = "Mean rank", .from = 1, .to = real(k), .place = Axis::Place::top},
              .y = {.from = depth, .to = 0, .place = Axis::Place::hidden},
              .height = line_height * depth};
  for (size_t rank = 1; rank <= k; ++rank) panel.x.ticks.push_back({real(rank), std::to_string(rank)});
  const double span = real(k - 1);
  for (size_t i = 0; i < k; ++i) {
    const size_t a = comparison.ranking[i];
    const double row = first_row + real(i < left ? i : k - 1 - i);
    const double end = i < left ? 1 - 0.015 * span : real(k) + 0.015 * span;
    panel.guides.push_back({"",
                            {.colour = shown.styles[a].colour, .width = shown.styles[a].width},
                            {ranks[i], ranks[i], end},
                            {0, row, row}});
    panel.side_labels.push_back({fmt::format("{} ({:.2f})", figure_text(shown.names[a]), ranks[i]), row, i < left});
  }
  for (size_t b = 0; b < bars.size(); ++b) {
    const double row = 0.5 + 0.4 * real(b);
    panel.guides.push_back(
        {"", {.width = 3}, {bars[b].first - 0.008 * span, bars[b].second + 0.008 * span}, {row, row}});
  }
  return panel;
}

Panel rank_map_panel(const Presentation& shown, const ProblemGroup& group) {
  const std::vector<const ProblemResults*> problems = complete_in(group);
  if (problems.empty() || shown.order.size() < 2) return {};
  // The longer list runs down the page.
  const bool algorithms_run_down = shown.order.size() > problems.size();
  std::vector<std::string> names[2];
  for (const size_t a : shown.order) names[0].push_back(shown.names[a]);
  for (const ProblemResults* problem : problems) names[1].push_back(panel_title(shown, *problem));
  const std::vector<std::string>& down = names[algorithms_run_down ? 0 : 1];
  const std::vector<std::string>& across = names[algorithms_run_down ? 1 : 0];
  const double last = real(shown.order.size());
  HeatMap map{{down.size(), std::vector<double>(across.size())},
              1,
              last,
              {"#08306b", "#6baed6", "#f7fbff"},
              1 + 0.4 * (last - 1)};
  for (size_t p = 0; p < problems.size(); ++p) {
    const Ranks ranks = ranks_of(standings_in(*problems[p]));
    for (size_t i = 0; i < shown.order.size(); ++i)
      (algorithms_run_down ? map.rows[i][p] : map.rows[p][i]) = ranks.of[shown.order[i]];
  }
  return {.name = "ranks-" + group.title,
          .caption = fmt::format("The rank of each algorithm's mean on {}; dark is best.", shown.scope()),
          .x = column_axis(across, Axis::Place::top),
          .y = row_axis(down),
          .heat_map = std::move(map),
          .height = 13 * real(down.size()),
          .widest = (across.size() > 6 ? 30 : 44) * real(across.size())};
}

Panel running_time_panel(const Presentation& shown, const ProblemGroup& group) {
  std::vector<const ProblemResults*> problems = complete_in(group);
  std::erase_if(problems, [](const ProblemResults* problem) {
    return std::isnan(problem->samples[0]->cell->optimum) ||
           std::ranges::any_of(problem->samples, &Sample::is_beyond_optimum);
  });
  if (problems.empty()) return {};
  std::vector<Series> curves;
  for (const size_t a : drawn_algorithms(shown)) {
    Series& curve = curves.emplace_back(curve_of(shown, a));
    curve.y = shares_reached(problems, a);
    for (size_t bin = 0; bin < curve.y.size(); ++bin) curve.x.push_back(std::pow(10, real(bin) / bins_a_decade));
  }
  const std::vector<double> heights = heights_of(curves);
  if (heights.empty()) return {};
  const double highest = std::max(0.01, std::ranges::max(heights));
  const double first = drop_flat_start(curves, highest);
  spread_markers(curves);
  Panel panel{
      .name = "running-times-" + group.title,
      .title = shown.has_one_dimension() ? shown.scope() : group.title,
      .caption = fmt::format("Running times (ECDF): the share of runs and of 51 targets, from the error 100 to 1e-8, "
                             "reached on {}; higher is better.{}",
                             counted(problems.size(), "problem"), describe_omission(shown)),
      .x = logarithmic_axis("Evaluations / D", first, std::max(10 * first, last_x_of(curves))),
      .y = linear_axis("Share reached", 0, 1.04 * highest),
      .series = std::move(curves)};
  panel.x.has_grid = panel.y.has_grid = true;
  return panel;
}

Panel sensitivity_panel(const Presentation& shown, const Sensitivity& effect) {
  // One problem shows its results, and several show their mean ranks.
  const std::vector<ProblemResults>& problems = shown.results.problems;
  const bool has_one = problems.size() == 1;
  Series line{"",
              {.colour = style_of(0).colour, .marker = Style::Marker::circle, .width = 1.8},
              {},
              has_one ? effect.means[0] : effect.mean_ranks};
  for (size_t v = 0; v < effect.values.size(); ++v) line.x.push_back(real(v));
  const bool is_error = has_one && problems[0].compared[effect.slices[0][0]]->is_error;
  Panel panel{
      .name = fmt::format("sensitivity-{}-{}", effect.algorithm, effect.parameter),
      .title = effect.algorithm,
      .caption = fmt::format("The mean {} for each value of a parameter on {}, at equal values of the others.",
                             has_one ? "result" : "rank", has_one ? shown.title_of(problems[0]) : shown.scope()),
      .x = column_axis(effect.values),
      .y = has_one ? value_axis(is_error ? "Error" : "Function value", line.y, is_error)
                   : linear_value_axis("Mean rank", {1, real(effect.values.size())}),
      .series = {line}};
  panel.x.label = figure_text(effect.parameter, 130);
  return panel;
}

}  // namespace rookery
