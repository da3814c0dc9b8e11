#include "runner/report/figure_kinds.hpp"

#include <algorithm>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr const char* for_ranks = "two algorithms or more, and a problem that all of them ran on equal terms";
constexpr const char* for_diversity = "runs with --record diversity";
constexpr const char* for_history = "runs of the control with --record history";

constexpr std::pair<const char*, const char*> kinds_and_needs[] = {
    {"convergence", "curves of feasible runs"},
    {"box", "feasible runs on equal budgets"},
    {"ranks", for_ranks},
    {"critical-difference", for_ranks},
    {"running-time", "curves, and a problem with a known optimum that all algorithms ran"},
    {"scalability", "results at two dimensions or more"},
    {"sensitivity", "variants of an algorithm that differ in one parameter"},
    {"diversity", for_diversity},
    {"mean-fitness", for_diversity},
    {"balance", "runs of the control with --record diversity"},
    {"history", for_history},
    {"trajectory", for_history},
    {"behaviour", "runs of the control with --record diversity,history"},
    {"series", "runs that recorded a series of that name"}};

Panel panel_for(const Presentation& shown, const ProblemResults& problem, const FigureKind& kind) {
  const size_t control = shown.comparison.control;
  if (kind.name == "convergence") return convergence_panel(shown, problem, kind.curves);
  if (kind.name == "box") return box_panel(shown, problem);
  if (kind.name == "balance") return balance_panel(shown, problem, control);
  if (kind.name == "history") return history_panel(shown, problem, control);
  if (kind.name == "trajectory") return trajectory_panel(shown, problem, control);
  const std::string name = kind.name == "series" ? kind.series : kind.name == "diversity" ? kind.name : "mean_fitness";
  return series_panel(shown, problem, name, kind.curves);
}

}  // namespace

std::string parse_figure_kind(std::string_view name) {
  std::string kind = lower_case(name);
  std::ranges::replace(kind, '_', '-');
  std::vector<std::string> known;
  for (const auto& [each, need] : kinds_and_needs) known.emplace_back(each);
  if (std::ranges::count(known, kind) == 0) refuse_unknown("kind of figure", name, known);
  return kind;
}

const char* need_of(const std::string& kind) {
  return std::ranges::find_if(kinds_and_needs, [&](const auto& entry) { return kind == entry.first; })->second;
}

std::vector<Panel> panels_of(const Presentation& shown, const FigureKind& kind) {
  const Results& results = shown.results;
  std::vector<Panel> panels;
  if (kind.name == "scalability") {
    panels = scalability_panels(shown);
  } else if (kind.name == "critical-difference") {
    panels = {critical_difference_panel(shown)};
  } else if (kind.name == "ranks") {
    ProblemGroup all{"all", {}};
    for (const ProblemResults& problem : results.problems) all.problems.push_back(&problem);
    panels = {rank_map_panel(shown, all)};
  } else if (kind.name == "running-time") {
    for (const auto& [dimension, problems] : by_dimension(results))
      panels.push_back(running_time_panel(shown, {fmt::format("D = {}", dimension), problems}));
  } else if (kind.name == "sensitivity") {
    for (const Sensitivity& effect : sensitivities_in(results)) panels.push_back(sensitivity_panel(shown, effect));
  } else if (kind.name == "behaviour") {
    for (const ProblemResults& problem : results.problems)
      std::ranges::move(behaviour_panels(shown, problem, shown.comparison.control), std::back_inserter(panels));
  } else {
    for (const ProblemResults& problem : results.problems) panels.push_back(panel_for(shown, problem, kind));
  }
  std::erase_if(panels, [](const Panel& panel) { return panel.is_empty(); });
  return panels;
}

std::set<std::string> plain_series_in(const Results& results) {
  std::set<std::string> names;
  for (const ProblemResults& problem : results.problems) names.merge(recorded_names(problem));
  for (const char* other : {"exploration", "exploitation", "trajectory", "history_x1", "history_x2", "history_value"})
    names.erase(other);
  return names;
}

}  // namespace rookery
