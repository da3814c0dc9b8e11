#pragma once

#include "runner/archive/records.hpp"
#include "runner/plan/catalog.hpp"

namespace rookery {

/// A cell with all that its runs need. It refers to its catalog.
struct PlannedCell : Cell {
  std::shared_ptr<const ChosenAlgorithm> chosen;
  std::shared_ptr<const Problem> instance;
  Origin problem_origin = Origin::built_in;
  std::shared_ptr<const std::vector<uint64_t>> seeds;  ///< Ascending.
  Recording recording;

  bool has_users_code() const { return chosen->origin != Origin::built_in || problem_origin != Origin::built_in; }
  bool runs_in_worker() const;
};

/// One run of a plan.
struct Task {
  const PlannedCell* cell;
  uint64_t seed;
  bool is_former = false;  ///< Its cell was begun by a former version of the algorithm, which must do this run too.
  Recording recording = {};
};

/// Runs of one cell that a thread does together.
using Team = std::vector<Task>;

/// Sets cells up. Those on one problem share it.
class CellMaker {
 public:
  PlannedCell make(std::shared_ptr<const ChosenAlgorithm> chosen, const ChosenFunction& function, size_t dimension,
                   uint64_t budget);
  /// What this catalog makes of a cell from an archive or from another process.
  PlannedCell remake(const Cell& cell, const Catalog& catalog);

  bool has_problem(const ChosenFunction& function, size_t dimension) const {
    return problems_.contains({function.id(), dimension});
  }

 private:
  std::map<std::pair<std::string, size_t>, std::shared_ptr<const Problem>> problems_;
};

}  // namespace rookery
