#include "runner/report/problem_rows.hpp"

#include <algorithm>
#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/archive/selection.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

ProblemRows::ProblemRows(const Presentation& shown, bool is_for_people, bool has_blocks)
    : table{.columns = {"problem"}, .notes = cautions_on(shown.results.cells()), .headers = {"Problem"}},
      shown_(shown),
      is_for_people_(is_for_people),
      has_blocks_(has_blocks),
      has_dimension_(!is_for_people || !shown.has_one_dimension()) {
  if (has_dimension_) {
    table.columns.emplace_back("dimension");
    table.headers.emplace_back("D");
  }
  if (has_blocks) {
    table.columns.emplace_back("statistic");
    table.headers.emplace_back("");
  }
  table.key_columns = table.columns.size();
  const auto is_numbered = [&](const ProblemResults& problem) { return function_number(problem.name) > 0; };
  if (std::ranges::all_of(shown.results.problems, is_numbered) && shown.problem_names.empty())
    table.headers[0] = "Function";
}

void ProblemRows::add_column(const std::string& name) {
  table.columns.push_back(name);
  table.headers.push_back(name);
}

void ProblemRows::add_algorithm_columns(const std::vector<size_t>& algorithms) {
  for (const size_t a : algorithms) {
    add_column(shown_.names[a]);
    const auto is_summary = [&](const ProblemResults& one) {
      return one.samples[a] && one.samples[a]->cell->is_summary();
    };
    if (std::ranges::any_of(shown_.results.problems, is_summary)) table.headers.back() += "‡";
  }
}

void ProblemRows::start(const ProblemResults& problem, const char* mark) {
  keys_ = {is_for_people_ ? shown_.name_of(problem) + mark : problem.name};
  if (has_dimension_) keys_.emplace_back(problem.dimension);
  if (has_blocks_) table.block_starts.push_back(table.rows.size());
}

std::vector<Entry>& ProblemRows::add_row(const char* name, const char* title) {
  std::vector<Entry>& row = table.rows.emplace_back(keys_);
  if (has_blocks_) row.emplace_back(is_for_people_ ? title : name);
  if (is_for_people_) std::ranges::fill(keys_, Entry());
  return row;
}

std::vector<Entry>& ProblemRows::add_footer(const char* name, const char* title) {
  std::vector<Entry>& row = table.rows.emplace_back(table.key_columns);
  (is_for_people_ ? row.front() : row.back()) = is_for_people_ ? title : name;
  table.footer_rows += is_for_people_ ? 1 : 0;
  return row;
}

void ProblemRows::add_totals(const std::vector<size_t>& algorithms, bool with_holm) {
  const Comparison& comparison = shown_.comparison;
  if (comparison.against_control.empty()) return;
  constexpr std::array words = {"better", "tie", "worse"};
  // A spreadsheet would read 3/4/5 as a date, so programs get a row for each count.
  for (size_t verdict = 0; verdict < (is_for_people_ ? 1 : words.size()); ++verdict) {
    std::vector<Entry>& row = add_footer(words.at(verdict), "+/=/−");
    for (const size_t a : algorithms) {
      Entry& entry = row.emplace_back();
      const ControlComparison* const versus = comparison.versus_control(a);
      if (versus == nullptr) continue;
      const auto counts = versus->tally(comparison.level, with_holm);
      entry =
          is_for_people_ ? Entry(fmt::format("{}/{}/{}", counts[0], counts[1], counts[2])) : Entry(counts.at(verdict));
    }
  }
  table.notes.insert(table.notes.begin(), describe_signs(shown_, with_holm));
}

const char* sign_suffix(Verdict verdict) { return std::array{" +", " =", " −"}.at(static_cast<size_t>(verdict)); }

std::string describe_signs(const Presentation& shown, bool with_holm) {
  return fmt::format(
      "+, = and − mean better than, not different from and worse than {}{}, by the rank-sum test at {:g}, {}.",
      shown.control_name(), shown.comparison.control_is_named || !shown.comparison.friedman ? "" : " (the best ranked)",
      shown.comparison.level, with_holm ? "with Holm's correction over the problems" : "uncorrected");
}

Entry rank_entry(double mean_rank) {
  Entry entry(mean_rank, mean_rank < 9.995 ? 3 : 4);
  entry.notation = Entry::Notation::with_zeros;
  return entry;
}

Entry result_entry(double number, bool is_error, std::optional<int> digits) {
  const bool is_plain = !is_error && (digits || (std::abs(number) >= 0.01 && std::abs(number) < 999'999));
  Entry entry(number, digits.value_or(is_plain ? 6 : 3));
  entry.notation = is_plain ? Entry::Notation::with_zeros : Entry::Notation::scientific;
  return entry;
}

bool has_errors(const ProblemResults& problem) {
  return std::ranges::all_of(problem.compared, [](const auto& sample) { return !sample || sample->is_error; });
}

const char* value_mark(const Results& results, const ProblemResults& problem) {
  return !has_errors(problem) && std::ranges::any_of(results.problems, has_errors) ? "†" : "";
}

const char* explain_measure(const Results& results, Table& table) {
  const auto& problems = results.problems;
  std::vector<std::string> notes;
  const bool are_errors = std::ranges::any_of(problems, has_errors);
  if (are_errors && !std::ranges::all_of(problems, has_errors))
    notes.emplace_back("† These numbers are function values, not errors: the optimum is not known.");
  const auto is_cec = [](const ProblemResults& problem) { return zeroes_small_errors(problem.name); };
  const std::optional<double>& zero = results.measure.zero;
  if (zero.value_or(0) > 0) notes.push_back(fmt::format("Errors below {:g} count as 0.", *zero));
  if (!zero && std::ranges::any_of(problems, is_cec)) {
    notes.emplace_back(std::ranges::all_of(problems, is_cec) ? "Errors below 1e-8 count as 0."
                                                             : "On CEC suites, errors below 1e-8 count as 0.");
  }
  table.notes.insert(table.notes.begin(), notes.begin(), notes.end());
  return are_errors ? "errors" : "function values";
}

}  // namespace rookery
