// What an archive holds. Each `visit_*` function lists a record's fields once, by their stored names and in their
// stored order, for the journal, the HDF5 tables and `inspect` alike. A later format only adds fields at
// the end of a list; `format` leaves them out, for reading an earlier one.
#pragma once

#include <string>

#include "core/recorder.hpp"
#include "runner/archive/recording.hpp"

namespace rookery {

inline constexpr uint64_t format_version = 2;

/// The runs of one algorithm on one problem at one dimension form a cell.
struct CellKey {
  std::string algorithm;  ///< The label.
  std::string problem;
  uint64_t dimension = 0;

  bool operator==(const CellKey&) const = default;
  bool operator<(const CellKey& other) const;
  /// "csa on cec2013/f1, D = 10".
  std::string describe() const;
};

struct Cell : CellKey {
  uint64_t budget = 0;     ///< 0 if imported results do not say.
  std::string definition;  ///< The algorithm's name and its parameters that are not defaults; empty if imported.
  std::string parameters;  ///< ":name=value" for every parameter.
  std::string problem_definition;  ///< How a user's problem is evaluated; empty for the built-in ones.
  std::string direction = "minimise";
  double optimum = not_a_number;
  // These three are empty for what is built in or imported, and in format 1.
  std::string fingerprint;          ///< Of a user's algorithm's code.
  std::string problem_fingerprint;  ///< Of a user's problem's code.
  std::string problem_shape;        ///< A hash of its bounds, its steps, and its constraints' numbers and tolerances.
  /// Of a published summary, whose one stored run holds the mean. 0 for a cell of real runs.
  uint64_t summary_runs = 0;
  double summary_deviation = not_a_number;
  uint64_t equalities = 0;  ///< The last of a run's constraints.
  double equality_tolerance = usual_equality_tolerance;

  bool is_imported() const { return definition.empty(); }
  bool is_summary() const { return summary_runs > 0; }
  bool has_users_algorithm() const { return !fingerprint.empty(); }
  std::string algorithm_name() const { return definition.substr(0, definition.find(':')); }
  bool maximises() const { return direction == "maximise"; }
  double error_of(double value) const { return maximises() ? optimum - value : value - optimum; }
  /// Says how another cell of the same key differs, or nothing if their runs belong together.
  std::string difference(const Cell& other) const;
  /// The parts of that which also hold on another problem, and under another algorithm.
  std::string algorithm_difference(const Cell& other) const;
  std::string problem_difference(const Cell& other) const;
  /// Takes the fingerprints that this cell lacks because it is from format 1.
  void adopt_fingerprints(const Cell& other);
};

struct Run : Outcome {
  uint64_t seed = 0;
  double seconds = not_a_number;
  uint64_t launch = 0;
  std::string failure;  ///< Empty unless the run failed.
  /// Why it ended: "budget", "returned" before that was spent, or for a failed run "error", "crash" or "timeout".
  /// The run that stands for a published summary has "summary".
  std::string ending = {};
  std::string note = {};      ///< The algorithm's remark, or the details of the failure.
  std::string recorded = {};  ///< The kinds of series that it has, as `Recording` spells them.

  /// For a run that ended by itself.
  void infer_ending(uint64_t budget) { ending = failed() ? "error" : evaluations < budget ? "returned" : "budget"; }
  /// Fills in what format 1 lacks.
  void upgrade(uint64_t budget) {
    infer_ending(budget);
    succeeded_at = solved_at;
  }
  bool failed() const { return !failure.empty(); }
  Recording recording() const { return Recording::stored(recorded); }
  /// To the bit, apart from the time, the launch and what was recorded.
  bool has_result_of(const Run& other) const;
};

/// One start of the program that added runs.
struct Launch {
  uint64_t id = 0;  ///< The start, in nanoseconds since 1970.
  std::string sweep, version, commit, compiler, simd_target, cpu, data_checksum, start;
  std::string end;          ///< Empty if it was killed or is still at work.
  std::string change = {};  ///< What it did to stored runs, besides adding some.

  /// A launch of this program, starting now.
  static Launch begin(std::string sweep);
  /// One that is over at once, and performs no run.
  static Launch for_change(const std::string& change);
  /// "Rookery 0.1.0 (8507a9d) on avx2".
  std::string build() const;
};

/// A finished run, complete in itself.
struct RunRecord {
  Cell cell;
  Run run;
  Trace trace;
  bool is_replacement = false;  ///< Of an unfinished --redo.
};

void visit_key(auto& key, auto&& visit) {
  visit("algorithm", key.algorithm);
  visit("problem", key.problem);
  visit("dimension", key.dimension);
}

void visit_cell(auto& cell, auto&& visit, uint64_t format = format_version) {
  visit_key(cell, visit);
  visit("budget", cell.budget);
  visit("definition", cell.definition);
  visit("parameters", cell.parameters);
  visit("problem_definition", cell.problem_definition);
  visit("direction", cell.direction);
  visit("optimum", cell.optimum);
  if (format < 2) return;
  visit("fingerprint", cell.fingerprint);
  visit("problem_fingerprint", cell.problem_fingerprint);
  visit("problem_shape", cell.problem_shape);
  visit("summary_runs", cell.summary_runs);
  visit("summary_deviation", cell.summary_deviation);
  visit("equalities", cell.equalities);
  visit("equality_tolerance", cell.equality_tolerance);
}

void visit_run(auto& cell, auto& run, auto&& visit, uint64_t format = format_version) {
  std::string status = run.failed() ? "failed" : "ok";
  visit_key(cell, visit);
  visit("seed", run.seed);
  visit("budget", cell.budget);
  visit("status", status);
  visit("evaluations", run.evaluations);
  visit("last_improvement", run.last_improvement);
  visit("best_value", run.best_value);
  visit("error", run.error);
  visit("violation", run.violation);
  visit("seconds", run.seconds);
  visit("solved_at", run.solved_at);
  visit("nan_evaluations", run.nan_evaluations);
  visit("launch", run.launch);
  visit("failure", run.failure);
  if (format < 2) return;
  visit("ending", run.ending);
  visit("outside_evaluations", run.outside_evaluations);
  visit("note", run.note);
  visit("recorded", run.recorded);
  visit("tolerance", run.tolerance);
  visit("succeeded_at", run.succeeded_at);
}

/// The parts of a trace that differ from run to run.
void visit_curves(auto& trace, auto&& visit) {
  visit("best", trace.best);
  visit("x", trace.x);
  visit("constraints", trace.constraints);
  visit("hit_evaluations", trace.hit_evaluations);
  visit("hit_values", trace.hit_values);
}

void visit_launch(auto& launch, auto&& visit, uint64_t format = format_version) {
  visit("launch", launch.id);
  visit("start", launch.start);
  visit("end", launch.end);
  visit("version", launch.version);
  visit("commit", launch.commit);
  visit("compiler", launch.compiler);
  visit("simd_target", launch.simd_target);
  visit("cpu", launch.cpu);
  visit("data_checksum", launch.data_checksum);
  visit("sweep", launch.sweep);
  if (format < 2) return;
  visit("change", launch.change);
}

}  // namespace rookery
