// Figures across problems.
#include <algorithm>
#include <cmath>

#include "runner/archive/selection.hpp"
#include "runner/report/figures.hpp"
#include "runner/report/plot_parts.hpp"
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

/// For one algorithm: the share of (run, target) pairs reached by each count of evaluations a dimension.
std::string running_time_data(const std::vector<const ProblemResults*>& problems, size_t algorithm) {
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
  std::string data;
  double share = 0;
  for (size_t bin = 0; bin < gains.size(); ++bin)
    data += fmt::format("{:.5g} {:.4f}\n", std::pow(10, real(bin) / bins_a_decade), share += gains[bin]);
  return data;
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
  const int margin = widest(labels) + 70;
  Figure figure{
      "critical-difference",
      fmt::format("Mean ranks on {}; lower is better. A thick bar joins algorithms that Nemenyi's test does not tell "
                  "apart at {:g} ({}).",
                  counted(comparison.friedman->blocks, "problem"), comparison.level,
                  std::isnan(comparison.critical_difference)
                      ? "too few problems for any gap to be significant"
                      : fmt::format("critical difference {:.3g}", comparison.critical_difference)),
      2 * margin + 440, static_cast<int>(22 * depth) + 60};
  const double side = real(margin) / figure.width;
  std::string& script = figure.script;
  script = fmt::format(
      "unset key\nunset ytics\nunset xtics\nset border 4\nset x2tics {0}\nset x2label 'mean rank'\nset xrange [1:{1}]\n"
      "set x2range [1:{1}]\nset yrange [{2}:0]\nset lmargin at screen {3}\nset rmargin at screen {4}\nset bmargin 0\n",
      1 + (k - 1) / 12, k, depth, side, 1 - side);
  for (size_t i = 0; i < k; ++i) {
    const double row = first_row + real(i < left ? i : k - 1 - i);
    const double edge = i < left ? -0.02 : 1.02;
    script += fmt::format(
        "set arrow from {0},0 to {0},{1} nohead linewidth 1.4 {2}\nset arrow from {0},{1} to graph {3}, first {1} "
        "nohead linewidth 1.4 {2}\n",
        ranks[i], row, colour_of(i), edge);
    script += fmt::format("set label {}.' ({:.2f})' at graph {}, first {} {}\n", gnuplot_text(labels[i]), ranks[i],
                          i < left ? -0.035 : 1.035, row, i < left ? "right" : "left");
  }
  for (size_t b = 0; b < bars.size(); ++b) {
    const double overhang = 0.008 * real(k - 1);
    script += fmt::format("set arrow from {0},{2} to {1},{2} nohead front linewidth 4 linecolor rgb '#000000'\n",
                          bars[b].first - overhang, bars[b].second + overhang, 0.5 + 0.4 * real(b));
  }
  script += "plot -1\n";
  return figure;
}

Figure rank_map_figure(const Results& results, const ProblemGroup& group, std::span<const size_t> order) {
  const std::vector<const ProblemResults*> problems = complete_in(group);
  if (problems.empty() || order.size() < 2) return {};
  const std::vector<std::string> labels = labels_in(results, order);
  const bool mixes_dimensions =
      std::ranges::any_of(problems, [&](const ProblemResults* c) { return c->dimension != problems[0]->dimension; });
  std::vector<std::string> rows;
  std::string data = "$ranks << END\n";
  for (const ProblemResults* problem : problems) {
    const Ranks ranks = ranks_of(standings_in(*problem));
    for (size_t i = 0; i < order.size(); ++i) data += fmt::format("{} {} {}\n", i, rows.size(), ranks.of[order[i]]);
    rows.push_back(mixes_dimensions ? problem->describe() : problem->name);
  }
  const int slant = widest(labels) * 3 / 4 + 20;
  Figure figure{"ranks-" + group.title, "Rank of each algorithm's mean; dark is best.",
                widest(rows) + 30 + slant + 36 * static_cast<int>(order.size()),
                slant + 10 + 19 * static_cast<int>(rows.size())};
  figure.script =
      data + "END\n" + row_labels(rows) +
      fmt::format(
          "unset xtics\nunset border\nunset colorbox\nset xrange [-0.5:{}]\nset cbrange [1:{}]\nset bmargin 0.5\n"
          "set tmargin at screen {}\nset rmargin at screen {}\nset palette defined (0 '#08306b', 1 '#6baed6', 2 "
          "'#f7fbff')\n",
          real(order.size()) - 0.5, order.size(), 1 - real(slant) / figure.height, 1 - real(slant) / figure.width);
  for (size_t i = 0; i < labels.size(); ++i) {
    figure.script +=
        fmt::format("set label {} at first {}, graph 1 left rotate by 45 offset 0,0.5\n", gnuplot_text(labels[i]), i);
  }
  figure.script += fmt::format(
      "plot $ranks using 1:2:(0.48):(0.47):3 with boxxyerror fillstyle solid noborder fillcolor palette, "
      "$ranks using 1:2:(sprintf('%g', $3)):($3 < {} ? 0xffffff : 0) with labels font ',10' textcolor rgb variable\n",
      1 + 0.4 * real(order.size() - 1));
  return figure;
}

Figure running_time_figure(const Results& results, const ProblemGroup& group, std::span<const size_t> order) {
  std::vector<const ProblemResults*> problems = complete_in(group);
  std::erase_if(problems, [](const ProblemResults* problem) {
    return std::isnan(problem->samples[0]->cell->optimum) ||
           std::ranges::any_of(problem->samples, &Sample::is_beyond_optimum);
  });
  std::string data;
  std::vector<std::string> plots;
  for (size_t i = 0; i < order.size() && !problems.empty(); ++i) {
    const std::string curve = running_time_data(problems, order[i]);
    if (curve.empty()) continue;
    data += fmt::format("$curve{} << END\n{}END\n", i, curve);
    plots.push_back(fmt::format("$curve{} with lines {} title {}", i, line_style_of(i),
                                gnuplot_text(results.algorithms[order[i]])));
  }
  if (plots.empty()) return {};
  return {"running-times-" + group.title,
          fmt::format("Running times (ECDF): the share of runs and of 51 targets, from the error 100 to 1e-8, reached "
                      "on {}; higher is better.",
                      counted(problems.size(), "problem")),
          560 + widest(labels_in(results, order)), std::max(340, 19 * static_cast<int>(plots.size()) + 80),
          data +
              "set logscale x\nset xrange [1:2<*]\nset format x '%g'\nunset mxtics\nset yrange [0:0.01<*]\nset grid "
              "linetype 1 linecolor rgb '#e6e6e6'\n"
              "set xlabel 'evaluations / dimension'\nset ylabel 'share reached'\nplot " +
              join(plots) + "\n"};
}

}  // namespace rookery
