// The table that every paper of the field has.
#include <algorithm>
#include <set>

#include "runner/analysis/cautions.hpp"
#include "runner/report/problem_rows.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

const std::vector<std::string> statistic_names = {"mean", "std", "median", "best", "worst", "rank", "sign"};
constexpr std::array statistic_titles = {"Mean", "Std", "Median", "Best", "Worst", "Rank", "Sign"};

/// " of 30 runs after 100000 evaluations", as far as all the cells agree.
std::string describe_effort(const Results& results) {
  std::set<size_t> runs;
  std::set<uint64_t> budgets;
  for (const ProblemResults& problem : results.problems) {
    for (const auto& sample : problem.compared) {
      if (!sample) continue;
      runs.insert(sample->runs());
      if (sample->evaluations > 0) budgets.insert(sample->evaluations);
    }
  }
  return (runs.size() == 1 ? " of " + counted(*runs.begin(), "run") : "") +
         (budgets.size() == 1 ? fmt::format(" after {} evaluations", *budgets.begin()) : "");
}

class MeansTable {
 public:
  MeansTable(const Presentation& shown, const TableOptions& options)
      : shown_(shown), options_(options), statistics_(options.rows), rows_(shown, options.is_for_people, true) {
    if (statistics_.empty()) statistics_ = {Statistic::mean, Statistic::deviation, Statistic::sign};
    has_signs_ = std::ranges::count(statistics_, Statistic::sign) > 0;
    // For people the sign goes with the first row.
    if (options.is_for_people && statistics_.size() > 1) std::erase(statistics_, Statistic::sign);
    rows_.add_algorithm_columns(shown.order);
    for (size_t p = 0; p < shown.results.problems.size(); ++p) add_block(p);
    const char* const measure = explain_measure(shown.results, rows_.table);
    if (has_signs_) rows_.add_totals(shown.order, options.with_holm);
    add_mean_ranks();
    const bool has_bold = shown.order.size() > 1 && std::ranges::count(statistics_, Statistic::mean) > 0;
    rows_.table.title = fmt::format("The {}{} on {}.{}", measure, describe_effort(shown.results), shown.scope(),
                                    has_bold ? " The best mean is in bold." : "");
  }

  Table table() && { return std::move(rows_.table); }

 private:
  std::optional<Verdict> verdict_on(size_t algorithm, size_t problem) const {
    const ControlComparison* const versus = shown_.comparison.versus_control(algorithm);
    if (!has_signs_ || versus == nullptr || !versus->tests[problem]) return std::nullopt;
    return versus->tests[problem]->verdict(shown_.comparison.level, options_.with_holm);
  }

  Entry entry_for(Statistic statistic, const Sample& sample) const {
    if (statistic == Statistic::deviation)
      return result_entry(sample.deviation, true, sample.is_error ? options_.digits : std::nullopt);
    const double number = statistic == Statistic::mean     ? sample.mean
                          : statistic == Statistic::median ? sample.median()
                          : statistic == Statistic::best   ? sample.best()
                                                           : sample.worst();
    return result_entry(number, sample.is_error, options_.digits);
  }

  void add_block(size_t p) {
    const ProblemResults& problem = shown_.results.problems[p];
    const std::vector<bool> leaders = leaders_in(problem);
    const Ranks ranks = ranks_of(standings_in(problem));
    rows_.start(problem, value_mark(shown_.results, problem));
    for (const Statistic statistic : statistics_) {
      const auto index = static_cast<size_t>(statistic);
      std::vector<Entry>& row = rows_.add_row(statistic_names[index].c_str(), statistic_titles.at(index));
      for (const size_t a : shown_.order) {
        Entry& entry = row.emplace_back();
        if (!problem.compared[a]) continue;
        const std::optional<Verdict> verdict = verdict_on(a, p);
        if (statistic == Statistic::sign) {
          if (verdict) entry = std::array{"+", "=", "-"}.at(static_cast<size_t>(*verdict));
          continue;
        }
        entry = statistic == Statistic::rank ? Entry(ranks.of[a]) : entry_for(statistic, *problem.compared[a]);
        entry.is_best = statistic == Statistic::mean && leaders[a];
        if (verdict && options_.is_for_people && statistic == statistics_.front()) entry.suffix = sign_suffix(*verdict);
      }
    }
    add_count(
        problem, "usable_runs", "Usable", [](const Sample& sample) { return sample.is_partial(); },
        [](const Sample& sample) { return sample.runs() - sample.failed - sample.infeasible; },
        "Usable counts the runs that neither failed nor ended infeasible. The statistics are of these alone, "
        "and the others rank last.");
    const auto early = [](const Sample& sample) { return runs_ended_early(*sample.cell, sample.evaluations); };
    add_count(
        problem, "ended_early", "Early", [&](const Sample& sample) { return early(sample) > 0; }, early,
        "Early counts the runs that ended with more than a tenth of their budget unspent.");
  }

  /// A row that a block has only if something is irregular.
  void add_count(const ProblemResults& problem, const char* name, const char* title, const auto& is_irregular,
                 const auto& count, const char* note) {
    if (std::ranges::none_of(problem.compared, [&](const auto& sample) { return sample && is_irregular(*sample); }))
      return;
    std::vector<Entry>& row = rows_.add_row(name, title);
    for (const size_t a : shown_.order) {
      Entry& entry = row.emplace_back();
      if (const auto& sample = problem.compared[a]) {
        entry = options_.is_for_people ? Entry(fmt::format("{} of {}", count(*sample), sample->runs()))
                                       : Entry(uint64_t{count(*sample)});
      }
    }
    add_new_notes(rows_.table.notes, {note});
  }

  void add_mean_ranks() {
    if (!shown_.comparison.friedman) return;
    const std::vector<double>& ranks = shown_.comparison.friedman->mean_ranks;
    std::vector<Entry>& means = rows_.add_footer("mean_rank", "Mean rank");
    for (const size_t a : shown_.order)
      means.emplace_back(rank_entry(ranks[a])).is_best = ranks[a] == std::ranges::min(ranks);
    std::vector<Entry>& places = rows_.add_footer("place", "Place");
    for (const size_t a : shown_.order) places.emplace_back(shown_.comparison.place_of(a));
  }

  const Presentation& shown_;
  const TableOptions& options_;
  std::vector<Statistic> statistics_;
  bool has_signs_ = false;
  ProblemRows rows_;
};

}  // namespace

std::vector<Statistic> parse_statistics(const std::vector<std::string>& words) {
  std::vector<Statistic> statistics;
  for (const std::string& word : words) {
    const auto found = std::ranges::find(statistic_names, lower_case(word));
    if (found == statistic_names.end()) refuse_unknown("row", word, statistic_names);
    const auto statistic = static_cast<Statistic>(found - statistic_names.begin());
    if (std::ranges::count(statistics, statistic) == 0) statistics.push_back(statistic);
  }
  return statistics;
}

Table means_table(const Presentation& shown, const TableOptions& options) { return MeansTable(shown, options).table(); }

}  // namespace rookery
