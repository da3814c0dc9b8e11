#pragma once

#include "runner/report/paper_tables.hpp"

namespace rookery {

/// Builds a table with rows for problems and a column for each of some algorithms.
class ProblemRows {
 public:
  /// With `has_blocks`, a key column names the statistic of each row.
  ProblemRows(const Presentation& shown, bool is_for_people, bool has_blocks);

  void add_column(const std::string& name);
  /// With a mark on a published summary.
  void add_algorithm_columns(const std::vector<size_t>& algorithms);

  /// The rows that follow are about this problem. `mark` follows its name.
  void start(const ProblemResults& problem, const char* mark = "");
  /// Each gives a row with its keys, to which the caller appends. `name` is for programs, and `title` for people.
  std::vector<Entry>& add_row(const char* name = "", const char* title = "");
  std::vector<Entry>& add_footer(const char* name, const char* title);
  /// The counts +/=/− of these algorithms against the control.
  void add_totals(const std::vector<size_t>& algorithms, bool with_holm);

  Table table;

 private:
  const Presentation& shown_;
  bool is_for_people_, has_blocks_, has_dimension_;
  std::vector<Entry> keys_;
};

/// " +", " =" or " −".
const char* sign_suffix(Verdict verdict);
/// Says what the signs mean.
std::string describe_signs(const Presentation& shown, bool with_holm);
/// A number with two decimals, as mean ranks are given.
Entry rank_entry(double mean_rank);
/// An error in scientific notation, or a function value, which gets more digits if it needs no exponent.
Entry result_entry(double number, bool is_error, std::optional<int> digits);
/// Whether a problem's numbers are errors, not function values.
bool has_errors(const ProblemResults& problem);
/// "†" for a problem whose numbers are function values among others that are errors.
const char* value_mark(const Results& results, const ProblemResults& problem);
/// "errors" or "function values". It adds the notes that explain the marks and the threshold for zero.
const char* explain_measure(const Results& results, Table& table);

}  // namespace rookery
