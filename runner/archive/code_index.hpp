#pragma once

#include <map>

#include "runner/archive/records.hpp"

namespace rookery {

/// The users' code behind some cells, by label and by problem. Within an archive a label stands for one version of
/// its code on every problem, and a problem's name for one version under every algorithm.
class CodeIndex {
 public:
  /// The cell must outlive the index.
  void add(const Cell& cell);

  /// Each says how a cell differs from those here, or nothing.
  std::string algorithm_conflict(const Cell& cell) const;
  std::string problem_conflict(const Cell& cell) const;
  std::string conflict(const Cell& cell) const;

  /// The cell as it would be with the code of those here. Parameters and bounds stay, since a change to them is never
  /// harmless.
  Cell with_this_code(Cell cell) const;

 private:
  const Cell* same_algorithm(const Cell& cell) const;
  const Cell* same_problem(const Cell& cell) const;

  std::map<std::pair<std::string, std::string>, const Cell*> algorithms_;  ///< By label and name.
  std::map<std::string, std::map<uint64_t, const Cell*>> problems_;        ///< By name and dimension.
};

/// "the algorithm mine from 12ab... to 34cd...", for each fingerprint that differs.
std::vector<std::string> describe_code_changes(const Cell& before, const Cell& after);

}  // namespace rookery
