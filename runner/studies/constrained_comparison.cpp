// The constrained champions' medians and rates, which count infeasible runs too.
#include "runner/analysis/constrained_sample.hpp"
#include "runner/studies/reproduction_tables.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Values match to a unit in their seventh digit. Errors match if both are a success, or else by the same rule.
bool medians_match(double ours, double theirs, bool are_errors) {
  if (are_errors && ours <= 1e-4 && theirs <= 1e-4 && std::min(ours, theirs) >= -1e-4) return true;
  return std::abs(ours - theirs) <= (theirs == 0 ? 0 : std::pow(10, std::floor(std::log10(std::abs(theirs))) - 6));
}

}  // namespace

Table medians_table(const Reproduction& reproduction) {
  Table table{
      "Medians and rates on constrained problems",
      {"algorithm", "problem", "runs", "published_median", "measured_median", "match", "published_feasible",
       "measured_feasible", "published_success", "measured_success", "published_performance", "measured_performance"}};
  table.headers = {"Algorithm", "Problem", "Runs", "Median", "Ours", "Match",
                   "FR",        "Our FR",  "SR",   "Our SR", "SP",   "Our SP"};
  struct Counts {
    size_t problems = 0, matches = 0, solved_there = 0, solved_here = 0;
  };
  std::map<std::string, Counts> counts;
  const View view = reproduction.view(Side::plain);
  for (const PublishedMedian& published : reproduction.study.medians) {
    if (!view.contains(published)) continue;
    const StoredCell& cell = view.at(published)->cell();
    const ConstrainedSample runs(cell, cell.budget);
    if (runs.ranked.empty()) continue;
    const bool are_errors = published.table == "cec2006";
    const double median = are_errors ? cell.error_of(runs.median().best_value) : runs.median().best_value;
    const bool matches = runs.median().is_feasible() == (published.feasible_rate > 0.5) &&
                         medians_match(median, published.median, are_errors);
    table.rows.push_back(
        {cell.algorithm, cell.problem, uint64_t{cell.runs.size()}, Entry(published.median, are_errors ? 3 : 8),
         Entry(median, are_errors ? 3 : 8), matches ? "yes" : "no", Entry(published.feasible_rate, 2),
         Entry(runs.feasible_rate, 2), entry_if_known(published.success_rate, 2), entry_if_known(runs.success_rate, 2),
         entry_if_known(published.success_performance, 7), entry_if_known(std::round(runs.success_performance), 7)});
    Counts& own = counts[cell.algorithm];
    ++own.problems;
    own.matches += matches ? 1 : 0;
    own.solved_there += published.success_rate == 1 ? 1 : 0;
    own.solved_here += published.success_rate == 1 && runs.success_rate == 1 ? 1 : 0;
  }
  for (const auto& [label, own] : counts) {
    table.notes.push_back(
        fmt::format("{}: the median matches on {} of {}.", label, own.matches, counted(own.problems, "problem")));
    if (own.solved_there > 0)
      table.notes.back() += fmt::format(" Every run succeeds on {} of the {} where every published run does.",
                                        own.solved_here, own.solved_there);
  }
  table.notes.emplace_back(
      "Medians match to seven digits, or as errors if both are within 1e-4. FR and SR are the shares of feasible and "
      "of "
      "successful runs, and SP is the success performance.");
  return table;
}

}  // namespace rookery
