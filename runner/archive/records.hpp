// What an archive holds. Each `visit_*` function lists a record's fields once, by their stored names and in their
// stored order, for the journal, the HDF5 tables and `inspect` alike. Changing a list changes the format.
#pragma once

#include <string>

#include "core/recorder.hpp"

namespace rookery {

inline constexpr uint64_t format_version = 1;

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

  bool maximises() const { return direction == "maximise"; }
  double error_of(double value) const { return maximises() ? optimum - value : value - optimum; }
  /// Says how another cell of the same key differs, or nothing if their runs belong together.
  std::string difference(const Cell& other) const;
};

struct Run : Outcome {
  uint64_t seed = 0;
  double seconds = not_a_number;
  uint64_t launch = 0;
  std::string failure;  ///< Empty unless the run failed.

  bool failed() const { return !failure.empty(); }
  /// To the bit, apart from the time and the launch.
  bool has_result_of(const Run& other) const;
};

/// One start of the program that added runs.
struct Launch {
  uint64_t id = 0;  ///< The start, in nanoseconds since 1970.
  std::string sweep, version, commit, compiler, simd_target, cpu, data_checksum, start;
  std::string end;  ///< Empty if it was killed or is still at work.

  /// A launch of this program, starting now.
  static Launch begin(std::string sweep);
  /// "Rookery 0.1.0 (8507a9d) on avx2".
  std::string build() const;
};

/// A finished run, complete in itself.
struct RunRecord {
  Cell cell;
  Run run;
  Trace trace;
};

void visit_key(auto& key, auto&& visit) {
  visit("algorithm", key.algorithm);
  visit("problem", key.problem);
  visit("dimension", key.dimension);
}

void visit_cell(auto& cell, auto&& visit) {
  visit_key(cell, visit);
  visit("budget", cell.budget);
  visit("definition", cell.definition);
  visit("parameters", cell.parameters);
  visit("problem_definition", cell.problem_definition);
  visit("direction", cell.direction);
  visit("optimum", cell.optimum);
}

void visit_run(auto& cell, auto& run, auto&& visit) {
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
}

/// The parts of a trace that differ from run to run.
void visit_curves(auto& trace, auto&& visit) {
  visit("best", trace.best);
  visit("x", trace.x);
  visit("constraints", trace.constraints);
  visit("hit_evaluations", trace.hit_evaluations);
  visit("hit_values", trace.hit_values);
}

void visit_launch(auto& launch, auto&& visit) {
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
}

}  // namespace rookery
