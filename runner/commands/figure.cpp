#include "runner/commands/figure.hpp"

#include <algorithm>
#include <set>

#include "runner/report/figure_json.hpp"
#include "runner/report/figures.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

using ShownProblems = std::vector<const ProblemResults*>;

/// Those of the analysis that the options name. A problem's whole name does not also stand for its variants.
ShownProblems problems_to_show(const FigureOptions& options, const Analysis& analysis) {
  Selection wanted;
  if (!options.problem.empty()) wanted.problems = {options.problem};
  if (options.dimension) wanted.dimensions = {*options.dimension};
  std::set<std::pair<std::string, uint64_t>> named;
  for (const StoredCell* cell : select_cells(analysis.archive, wanted)) named.emplace(cell->problem, cell->dimension);
  ShownProblems shown;
  for (const ProblemResults& problem : analysis.results.problems) {
    if (named.contains({problem.name, problem.dimension})) shown.push_back(&problem);
  }
  if (shown.empty()) refuse("the filters leave out the problem or the dimension of this figure; widen one");
  const auto is_other = [&](const ProblemResults* one) { return lower_case(one->name) != lower_case(options.problem); };
  if (!std::ranges::all_of(shown, is_other)) std::erase_if(shown, is_other);
  return shown;
}

void require_one_name(const ShownProblems& shown, const std::string& kind) {
  std::vector<std::string> names;
  for (const ProblemResults* problem : shown) {
    if (std::ranges::count(names, problem->name) == 0) names.push_back(problem->name);
  }
  const size_t count = names.size();
  constexpr size_t most_listed = 8;
  if (count > most_listed) {
    names.resize(most_listed);
    names.emplace_back("...");
  }
  if (count > 1) refuse("a {} figure shows one problem; name one of these {}: {}", kind, count, join(names));
}

void require_one_dimension_each(const ShownProblems& shown, const std::string& kind) {
  std::map<std::string, std::vector<std::string>> dimensions;
  for (const ProblemResults* problem : shown) dimensions[problem->name].push_back(std::to_string(problem->dimension));
  for (const auto& [name, sizes] : dimensions) {
    if (sizes.size() > 1)
      refuse("a {} figure shows one dimension, and {} was run at {}; name the dimension", kind, name, join(sizes));
  }
}

Figure or_refuse(Figure figure, const std::string& kind, const char* need) {
  if (figure.is_empty()) refuse("these results give no {} figure: it needs {}", kind, need);
  return figure;
}

Figure figure_of_one_problem(const std::string& kind, const ShownProblems& shown, const Analysis& analysis) {
  require_one_name(shown, kind);
  const Results& results = analysis.results;
  const std::vector<size_t>& order = analysis.comparison.ranking;
  const ProblemResults& problem = *shown.front();
  Figure figure;
  if (kind == "scalability") {
    figure = or_refuse(scalability_figure(results, shown, order), kind, "results at two dimensions or more");
  } else {
    require_one_dimension_each(shown, kind);
    figure = kind == "box" ? or_refuse(box_figure(results, problem, order), kind, "feasible runs on equal budgets")
                           : or_refuse(convergence_figure(results, problem, order), kind, "curves of feasible runs");
  }
  // In a report, a heading says this.
  figure.title = shown.size() > 1 ? problem.name : problem.describe();
  figure.height += 24;
  return figure;
}

Figure figure_across_problems(const FigureOptions& options, const ShownProblems& shown, const Analysis& analysis) {
  constexpr const char* for_ranks = "two algorithms or more, and a problem that all of them ran on equal terms";
  const std::string& kind = options.kind;
  const ProblemGroup group{options.problem.empty() ? "all" : options.problem, shown};
  const std::vector<size_t>& order = analysis.comparison.ranking;
  if (kind == "ranks") return or_refuse(rank_map_figure(analysis.results, group, order), kind, for_ranks);
  if (kind == "running_time") {
    require_one_dimension_each(shown, kind);
    return or_refuse(running_time_figure(analysis.results, group, order), kind,
                     "a problem with a known optimum that all algorithms ran, and runs that were not imported");
  }
  Results results = analysis.results;
  results.problems.clear();
  for (const ProblemResults* problem : shown) results.problems.push_back(*problem);
  const Comparison comparison(results, options.analysis.control, options.analysis.level);
  return or_refuse(critical_difference_figure(results, comparison), kind, for_ranks);
}

}  // namespace

std::string figure(const FigureOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const std::vector<std::string> kinds = {"convergence", "box",          "scalability",
                                          "ranks",       "running_time", "critical_difference"};
  const auto kind = std::ranges::find(kinds, options.kind);
  if (kind == kinds.end()) refuse_unknown("kind of figure", options.kind, kinds);
  const Analysis analysis(options.analysis);
  const ShownProblems shown = problems_to_show(options, analysis);
  const bool shows_one_problem = kind < std::ranges::find(kinds, "ranks");
  return figure_json(shows_one_problem ? figure_of_one_problem(options.kind, shown, analysis)
                                       : figure_across_problems(options, shown, analysis));
}

}  // namespace rookery::commands
