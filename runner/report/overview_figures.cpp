// Figures across problems.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "runner/archive/selection.hpp"
#include "runner/report/axes.hpp"
#include "runner/report/figures.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<std::string> labels_in(const Results& results, std::span<const size_t> order) {
  std::vector<std::string> labels;
  for (const size_t a : order) labels.push_back(results.algorithms[a]);
  return labels;
}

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
    if (sample.cell->is_imported()) return {};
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

}  // namespace

std::vector<ProblemGroup> group_problems(const Results& results) {
  // Fixed-dimension functions would each be alone, so dimensions with a few problems share a group.
  constexpr size_t fewest = 6;
  const auto family = [](const ProblemResults& problem) {
    return problem.name.find('/') == std::string::npos ? "other problems" : suite_of(problem.name);
  };
  std::map<CellKey, size_t> sizes;
  for (const ProblemResults& problem : results.problems) ++sizes[{"", family(problem), problem.dimension}];
  std::map<CellKey, ProblemGroup> groups;
  for (const ProblemResults& problem : results.problems) {
    CellKey key{"", family(problem), problem.dimension};
    if (sizes[key] < fewest) key.dimension = std::numeric_limits<uint64_t>::max();
    groups[key].problems.push_back(&problem);
  }
  std::vector<ProblemGroup> ordered;
  for (auto& [key, group] : groups) {
    const auto [low, high] = std::ranges::minmax(group.problems, {}, &ProblemResults::dimension);
    group.title = fmt::format("{}, D = {}", key.problem, low->dimension);
    if (low->dimension != high->dimension) group.title += fmt::format(" to {}", high->dimension);
    ordered.push_back(std::move(group));
  }
  return ordered;
}

// After Demšar (2006).
Figure critical_difference_figure(const Results& results, const Comparison& comparison) {
  if (!comparison.friedman) return {};
  const std::vector<std::string> labels = labels_in(results, comparison.ranking);
  std::vector<double> ranks;
  for (const size_t a : comparison.ranking) ranks.push_back(comparison.friedman->mean_ranks[a]);
  const auto bars = cliques(ranks, comparison);
  const size_t k = ranks.size();
  const size_t left = (k + 1) / 2;
  const double first_row = 1 + 0.4 * real(bars.size());
  const double depth = first_row + real(left);
  Figure figure{.name = "critical-difference",
                .caption = fmt::format(
                    "Mean ranks on {}; lower is better. A thick bar joins algorithms that Nemenyi's test does not tell "
                    "apart at {:g} ({}).",
                    counted(comparison.friedman->blocks, "problem"), comparison.level,
                    std::isnan(comparison.critical_difference)
                        ? "too few problems for any gap to be significant"
                        : fmt::format("critical difference {:.3g}", comparison.critical_difference)),
                .width = 2 * side_room(labels) + 440,
                .height = static_cast<int>(22 * depth) + 60,
                .x = {.label = "mean rank", .from = 1, .to = real(k), .place = Axis::Place::top},
                .y = {.from = depth, .to = 0, .place = Axis::Place::hidden}};
  for (size_t rank = 1; rank <= k; rank += 1 + (k - 1) / 12)
    figure.x.ticks.push_back({real(rank), std::to_string(rank)});
  const double span = real(k - 1);
  for (size_t i = 0; i < k; ++i) {
    const double row = first_row + real(i < left ? i : k - 1 - i);
    const double edge = i < left ? 1 - 0.02 * span : real(k) + 0.02 * span;
    figure.guides.push_back(
        {"", {.colour = style_of(i).colour, .width = 1.4}, {ranks[i], ranks[i], edge}, {0, row, row}});
    figure.side_labels.push_back({labels[i], fmt::format("{:.2f}", ranks[i]), row, i < left});
  }
  for (size_t b = 0; b < bars.size(); ++b) {
    const double row = 0.5 + 0.4 * real(b);
    figure.guides.push_back(
        {"", {.width = 4}, {bars[b].first - 0.008 * span, bars[b].second + 0.008 * span}, {row, row}});
  }
  return figure;
}

Figure rank_map_figure(const Results& results, const ProblemGroup& group, std::span<const size_t> order) {
  const std::vector<const ProblemResults*> problems = complete_in(group);
  if (problems.empty() || order.size() < 2) return {};
  const std::vector<std::string> labels = labels_in(results, order);
  const bool mixes_dimensions =
      std::ranges::any_of(problems, [&](const ProblemResults* c) { return c->dimension != problems[0]->dimension; });
  std::vector<std::string> rows;
  const double last = real(order.size());
  HeatMap map{{}, 1, last, {"#08306b", "#6baed6", "#f7fbff"}, 1 + 0.4 * (last - 1)};
  for (const ProblemResults* problem : problems) {
    const Ranks ranks = ranks_of(standings_in(*problem));
    std::vector<double>& row = map.rows.emplace_back();
    for (const size_t a : order) row.push_back(ranks.of[a]);
    rows.push_back(mixes_dimensions ? problem->describe() : problem->name);
  }
  const int slant = slanted_room(labels);
  return {.name = "ranks-" + group.title,
          .caption = "Rank of each algorithm's mean; dark is best.",
          .width = widest(rows) + 30 + slant + 36 * static_cast<int>(order.size()),
          .height = slant + 10 + 19 * static_cast<int>(rows.size()),
          .x = column_axis(labels),
          .y = row_axis(rows),
          .heat_map = std::move(map)};
}

Figure running_time_figure(const Results& results, const ProblemGroup& group, std::span<const size_t> order) {
  std::vector<const ProblemResults*> problems = complete_in(group);
  std::erase_if(problems, [](const ProblemResults* problem) {
    return std::isnan(problem->samples[0]->cell->optimum) ||
           std::ranges::any_of(problem->samples, &Sample::is_beyond_optimum);
  });
  std::vector<Series> curves;
  double longest = 10;
  double highest = 0.01;
  for (size_t i = 0; i < order.size() && !problems.empty(); ++i) {
    Series curve{.label = results.algorithms[order[i]], .style = style_of(i), .y = shares_reached(problems, order[i])};
    if (curve.y.empty()) continue;
    for (size_t bin = 0; bin < curve.y.size(); ++bin) curve.x.push_back(std::pow(10, real(bin) / bins_a_decade));
    longest = std::max(longest, curve.x.back());
    highest = std::max(highest, curve.y.back());
    curves.push_back(std::move(curve));
  }
  if (curves.empty()) return {};
  Figure figure{
      .name = "running-times-" + group.title,
      .caption = fmt::format("Running times (ECDF): the share of runs and of 51 targets, from the error 100 to 1e-8, "
                             "reached on {}; higher is better.",
                             counted(problems.size(), "problem")),
      .width = 560 + widest(labels_in(results, order)),
      .height = std::max(340, 19 * static_cast<int>(curves.size()) + 80),
      .x = logarithmic_axis("evaluations / dimension", 1, longest),
      .y = linear_axis("share reached", 0, 1.03 * highest),
      .series = std::move(curves)};
  figure.x.has_grid = figure.y.has_grid = true;
  return figure;
}

}  // namespace rookery
