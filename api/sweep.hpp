// <rookery/sweep.hpp>: sweeps and their results from within a program. docs/library.md is the guide.
//
// Bad input throws an InputError; a stop through the monitor, Interrupted; a failed write, a std::runtime_error.
#pragma once

#include <variant>

#include "core/error.hpp"
#include "core/monitor.hpp"
#include "core/registry.hpp"

namespace rookery {

/// What the flags of `rookery run` say, as values. An empty or zero field is not stated.
struct SweepRequest {
  std::vector<std::string> algorithms = {};  ///< As in "de:F=0.5:label=mine".
  std::vector<std::string> problems = {};    ///< As in "cec2013/f1-f5".
  std::vector<uint64_t> dimensions = {};
  std::vector<uint64_t> seeds = {};
  uint64_t budget = 0;                ///< Evaluations a run.
  uint64_t budget_per_dimension = 0;  ///< In place of that.
  std::string output = {};
  size_t threads = 0;
  double timeout = 0;  ///< Seconds for a run of your own code.
  std::vector<std::string> plugins = {};
  std::function<void(Registry&)> extend = {};  ///< Adds algorithms and problems, which run in this process.
  std::vector<std::string> redo = {};
  bool accept_changes = false;
  std::string sweep = {};                ///< The text of a sweep file, which the other fields override.
  std::vector<std::string> record = {};  ///< Any of "diversity", "history", "series" and "marks".
  std::string protocol = {};             ///< A competition's, as in "cec2025".
};

/// Does what `rookery run` does, and returns the number of runs that failed.
uint64_t run_sweep(const SweepRequest& request, const Monitor& monitor = {});
/// The same for the text of a sweep file. Unless it is `quiet`, messages and progress go to stderr.
uint64_t run_sweep(std::string_view sweep, const std::function<void(Registry&)>& extend = {}, bool quiet = true);

/// A row of an archive's table of runs.
struct RunSummary : Outcome {
  std::string algorithm, problem;
  uint64_t dimension = 0, seed = 0;
  std::string failure;  ///< Empty unless the run failed.
  uint64_t budget = 0;
  std::string ending = {};  ///< "budget", "returned", "error", "crash" or "timeout".
};

std::vector<RunSummary> read_runs(const std::string& archive);

/// Filters as those of `rookery stats`. An empty one lets everything through.
struct RunFilter {
  std::vector<std::string> algorithms = {};
  std::vector<std::string> problems = {};
  std::vector<uint64_t> dimensions = {};
};

struct RunCurve : RunSummary {
  Trace trace;  ///< Empty for an imported run.
};

std::vector<RunCurve> read_curves(const std::string& archive, const RunFilter& filter = {});

struct StatisticsRequest {
  std::string table = "cells";  ///< Or "tests", "means", "control", "friedman" or "ranking".
  RunFilter filter = {};
  std::string control = {};  ///< The default is the best ranked algorithm.
  std::string at = {};       ///< A checkpoint in place of the end: "5000", "100D" or "10%".
  double level = 0.05;
};

/// A table of `rookery stats`, with the columns of its CSV.
struct Statistics {
  std::vector<std::string> columns;
  std::vector<std::vector<std::variant<double, std::string>>> rows;  ///< An empty place is NaN.
  std::vector<std::string> notes;

  // Each throws an InputError for a column that is not there, or that holds the other kind.
  double number(size_t row, std::string_view column) const;
  const std::string& text(size_t row, std::string_view column) const;
};

Statistics read_statistics(const std::string& archive, const StatisticsRequest& request = {});

}  // namespace rookery
