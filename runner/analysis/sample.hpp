#pragma once

#include <optional>

#include "runner/analysis/printed_digits.hpp"
#include "runner/analysis/rank_tests.hpp"
#include "runner/archive/archive.hpp"

namespace rookery {

/// How stored runs become numbers.
struct Measure {
  bool raw_values = false;       ///< Function values, also where the error is known.
  std::optional<double> zero;    ///< Errors below it count as 0. Unless given: 1e-8 on CEC suites, and else none.
  double target = solved_error;  ///< The error that counts as success; one of `error_targets()`.
  bool strict_ties = false;      ///< Only equal numbers tie, whatever their round-off and their printed digits.
  std::map<std::string, ImportFormat> imports =
      {};  ///< `import_formats` of the whole archive, so that filters change no tie.

  /// The number that stands for a feasible value with this error.
  double of(const Cell& cell, double value, double error) const;
};

/// The runs of a cell at one count of evaluations.
struct Sample {
  /// `at` is a checkpoint, or 0 for the end. Curves are read only for a checkpoint or for another target.
  Sample(const StoredCell& stored, const Measure& measure, uint64_t at = 0);

  size_t runs() const { return cell->is_summary() ? cell->summary_runs : standings.size(); }
  /// Whether some runs failed or ended infeasible, and so are not among the values.
  bool is_partial() const { return failed + infeasible > 0; }
  /// The cell's standing among others: by its share of failed and infeasible runs, then by its mean.
  Standing standing() const;
  // A published summary has none of these three.
  double best() const;
  double median() const;
  double worst() const;

  const StoredCell* cell;
  uint64_t evaluations;
  bool is_error;               ///< Whether `values` are errors, not function values.
  std::vector<double> values;  ///< Of the feasible runs, ascending. A summary has only its mean.
  std::vector<Standing>
      standings;              ///< Of all runs by seed: feasible ones lead, then infeasible ones, then failed ones.
  std::vector<double> times;  ///< When each of those reached the target; infinite for never, NaN for not known.
  uint64_t failed = 0, infeasible = 0;
  bool is_beyond_optimum = false;  ///< Whether a run ends clearly beyond it. Success then has no meaning, and no rate.
  double mean, deviation;
  double success_rate = not_a_number;
  double expected_running_time = not_a_number;  ///< Evaluations of all runs, up to success, per success.

 private:
  bool is_descending() const { return !is_error && cell->maximises(); }
  void add(const StoredRun& run, const Measure& measure, std::optional<size_t> checkpoint, size_t target);
  const ImportFormat* format_in(const Measure& measure) const;
};

/// Empty for results that were imported without curves.
std::vector<uint64_t> checkpoints_of(const StoredCell& cell);
/// The place of an error among `error_targets()`. Refuses one that is not there.
size_t target_index(double error);

}  // namespace rookery
