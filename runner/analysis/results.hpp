#pragma once

#include "runner/analysis/sample.hpp"

namespace rookery {

/// A count of evaluations: "5000", "100D" or "10%" of each cell's budget.
struct Checkpoint {
  enum class Unit : std::uint8_t { evaluations, dimensions, percent };
  uint64_t amount = 100;
  Unit unit = Unit::percent;

  static Checkpoint parse(std::string_view text);
  /// 0 for the end of the runs.
  uint64_t in(const Cell& cell) const;
};

/// All algorithms on one problem at one dimension.
struct ProblemResults {
  std::string name;
  uint64_t dimension = 0;
  /// By algorithm; null where it has no runs.
  std::vector<std::shared_ptr<const Sample>> samples = {};
  /// The same on equal terms: where budgets differ, at the last checkpoint that all share. All null if there is none.
  std::vector<std::shared_ptr<const Sample>> compared = {};

  bool is_complete() const;
  /// "cec2013/f1, D = 10".
  std::string describe() const;
};

/// Cells laid out by problem and algorithm. It refers to their archive.
struct Results {
  Results(const std::vector<const StoredCell*>& cells, const Measure& how, Checkpoint at = {});

  /// The same algorithms on some of the problems.
  Results part(const std::vector<const ProblemResults*>& some) const;
  std::vector<const StoredCell*> cells() const;

  /// Refuses a name that stands for no algorithm or for several.
  size_t algorithm_index(const std::string& name) const;

  Measure measure;
  std::vector<std::string> algorithms;
  std::vector<ProblemResults> problems;
  /// Everything irregular, and what was done about it.
  std::vector<std::string> notes;
};

}  // namespace rookery
