#include "runner/archive/code_index.hpp"

#include "runner/support/messages.hpp"

namespace rookery {

void CodeIndex::add(const Cell& cell) {
  if (cell.has_users_algorithm()) algorithms_.try_emplace({cell.algorithm, cell.algorithm_name()}, &cell);
  if (!cell.problem_fingerprint.empty()) problems_[cell.problem].try_emplace(cell.dimension, &cell);
}

const Cell* CodeIndex::same_algorithm(const Cell& cell) const {
  const auto found = algorithms_.find({cell.algorithm, cell.algorithm_name()});
  return found == algorithms_.end() ? nullptr : found->second;
}

const Cell* CodeIndex::same_problem(const Cell& cell) const {
  const auto found = problems_.find(cell.problem);
  if (found == problems_.end() || cell.is_imported()) return nullptr;
  return found->second.contains(cell.dimension) ? found->second.at(cell.dimension) : found->second.begin()->second;
}

std::string CodeIndex::algorithm_conflict(const Cell& cell) const {
  const Cell* const other = same_algorithm(cell);
  return other == nullptr ? "" : cell.algorithm_difference(*other);
}

std::string CodeIndex::problem_conflict(const Cell& cell) const {
  const Cell* const other = same_problem(cell);
  return other == nullptr ? "" : cell.problem_difference(*other);
}

std::string CodeIndex::conflict(const Cell& cell) const {
  const std::string in_problem = problem_conflict(cell);
  return in_problem.empty() ? algorithm_conflict(cell) : in_problem;
}

Cell CodeIndex::with_this_code(Cell cell) const {
  const Cell* const algorithm = same_algorithm(cell);
  if (algorithm != nullptr && cell.has_users_algorithm()) cell.fingerprint = algorithm->fingerprint;
  const Cell* const problem = same_problem(cell);
  if (problem != nullptr && !cell.problem_fingerprint.empty()) {
    cell.problem_fingerprint = problem->problem_fingerprint;
    // The definition also has a program's command, which may change while the shape stays.
    if (cell.problem_shape == problem->problem_shape) cell.problem_definition = problem->problem_definition;
  }
  return cell;
}

std::vector<std::string> describe_code_changes(const Cell& before, const Cell& after) {
  std::vector<std::string> changes;
  if (before.fingerprint != after.fingerprint)
    changes.push_back(
        fmt::format("the algorithm {} from {} to {}", before.algorithm, before.fingerprint, after.fingerprint));
  if (before.problem_fingerprint != after.problem_fingerprint ||
      before.problem_definition != after.problem_definition) {
    changes.push_back(fmt::format("the problem {} from {} to {}", before.problem, before.problem_fingerprint,
                                  after.problem_fingerprint));
  }
  return changes;
}

}  // namespace rookery
