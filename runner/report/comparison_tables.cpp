// P-values, run times and dimensions, each with a column for every algorithm.
#include <algorithm>
#include <cmath>

#include "runner/analysis/cautions.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/report/problem_rows.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// NaN if the times are not known.
double mean_seconds(const std::shared_ptr<const Sample>& sample) {
  if (!sample) return not_a_number;
  std::vector<double> seconds;
  for (const auto& [seed, run] : sample->cell->runs) {
    if (!run.failed()) seconds.push_back(run.seconds);
  }
  return mean_of(seconds);
}

Entry with_zeros(double number, int digits) {
  Entry entry(number, digits);
  entry.notation = Entry::Notation::with_zeros;
  return entry;
}

}  // namespace

Table p_values_table(const Presentation& shown, const TableOptions& options) {
  const Comparison& comparison = shown.comparison;
  std::vector<size_t> rivals = shown.order;
  std::erase(rivals, comparison.control);
  if (rivals.empty()) return {};
  ProblemRows rows(shown, options.is_for_people, false);
  rows.add_algorithm_columns(rivals);
  for (size_t p = 0; p < shown.results.problems.size(); ++p) {
    rows.start(shown.results.problems[p]);
    std::vector<Entry>& row = rows.add_row();
    for (const size_t a : rivals) {
      Entry& entry = row.emplace_back();
      const std::optional<ProblemTest>& test = comparison.versus_control(a)->tests[p];
      if (!test) continue;
      entry = result_entry(options.with_holm ? test->p_holm : test->p, true, options.digits);
      entry.suffix = sign_suffix(test->verdict(comparison.level, options.with_holm));
    }
  }
  if (options.is_for_people) rows.add_totals(rivals, options.with_holm);
  add_new_notes(rows.table.notes, {describe_signs(shown, options.with_holm)});
  rows.table.title = fmt::format("The p-values of the tests against {} on {}.", shown.control_name(), shown.scope());
  return std::move(rows.table);
}

Table times_table(const Presentation& shown, const TableOptions& options) {
  const int digits = options.digits.value_or(3);
  ProblemRows rows(shown, options.is_for_people, false);
  rows.add_algorithm_columns(shown.order);
  std::vector<double> totals(shown.names.size());
  for (const ProblemResults& problem : shown.results.problems) {
    rows.start(problem);
    std::vector<Entry>& row = rows.add_row();
    for (const size_t a : shown.order) {
      const double seconds = mean_seconds(problem.samples[a]);
      totals[a] += seconds;
      row.push_back(with_zeros(seconds, digits));
    }
  }
  if (options.is_for_people) {
    for (const bool is_ratio : {false, true}) {
      std::vector<Entry>& row = rows.add_footer("", is_ratio ? "Ratio" : "Total");
      for (const size_t a : shown.order)
        row.push_back(with_zeros(totals[a] / (is_ratio ? totals[shown.comparison.control] : 1), digits));
    }
    rows.table.notes.push_back(fmt::format("The ratio is that of the total to {}'s.", shown.control_name()));
  }
  rows.table.title = fmt::format("The mean time of a run on {}, in seconds.", shown.scope());
  rows.table.notes.emplace_back("These are wall times. They depend on the language, and on what else the machine ran.");
  return std::move(rows.table);
}

Table scalability_table(const Presentation& shown, const TableOptions& options) {
  const bool for_people = options.is_for_people;
  Table table{.title = fmt::format("Mean ranks and totals against {} at each dimension.", shown.control_name()),
              .columns = {"dimension", "problems", "algorithm", "mean_rank", "better", "tie", "worse"},
              .notes = {describe_signs(shown, options.with_holm)}};
  add_new_notes(table.notes, cautions_on(shown.results.cells()));
  if (for_people) {
    table.columns = {"D", ""};
    for (const size_t a : shown.order) table.columns.push_back(shown.names[a]);
    table.headers = table.columns;
    table.key_columns = 2;
  }
  for (const auto& [dimension, problems] : by_dimension(shown.results)) {
    const PartialPresentation part(shown, problems);
    if (!part.comparison.friedman) continue;
    std::vector<Entry> ranks = {dimension, "Mean rank"};
    std::vector<Entry> totals = {{}, "+/=/−"};
    for (const size_t a : shown.order) {
      Entry& rank = ranks.emplace_back(rank_entry(part.comparison.friedman->mean_ranks[a]));
      rank.is_best = part.comparison.place_of(a) == 1;
      const ControlComparison* const versus = part.comparison.versus_control(a);
      const auto counts =
          versus != nullptr ? versus->tally(part.comparison.level, options.with_holm) : std::array<uint64_t, 3>{};
      totals.emplace_back(versus != nullptr ? fmt::format("{}/{}/{}", counts[0], counts[1], counts[2]) : "");
      if (for_people) continue;
      table.rows.push_back({dimension, uint64_t{part.comparison.friedman->blocks}, shown.names[a], rank});
      for (const uint64_t count : counts) table.rows.back().push_back(versus != nullptr ? Entry(count) : Entry());
    }
    if (!for_people) continue;
    table.block_starts.push_back(table.rows.size());
    table.rows.insert(table.rows.end(), {ranks, totals});
  }
  return table;
}

}  // namespace rookery
