// What the competitions ask of an entry.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/numbers.hpp"

namespace rookery {

struct Protocol {
  std::string name;
  std::string suite;
  uint64_t functions;  ///< In the suite.
  uint64_t runs;
  /// By dimension. Where each problem has its own, a budget serves all dimensions up to its key.
  std::map<uint64_t, uint64_t> budgets;
  std::vector<std::string> champions;  ///< The strongest entries that Rookery has, of that year or of the nearest.
  bool has_own_dimensions = false;
  bool needs_marks = false;
  std::vector<std::string> settings = {""};  ///< The options of each form of the suite that it runs.
  uint64_t withdrawn = 0;
  std::set<std::pair<uint64_t, uint64_t>> optional = {};  ///< Functions, each with a dimension.

  /// Nothing if it has none at that dimension.
  std::optional<uint64_t> budget_at(uint64_t dimension) const;
};

const std::vector<Protocol>& protocols();
/// Null if there is none of that name.
const Protocol* find_protocol(std::string_view name);

// These take a problem's id, such as "cec2006/g01".

/// The error up to which its competition counts a run as a success; NaN for a problem that has no success.
double success_error_on(std::string_view problem, double optimum);
/// Whether its competition counts errors below 1e-8 as 0.
bool zeroes_small_errors(std::string_view problem);
/// Whether it is of a constrained competition. Its optimum is then only the best known value.
bool is_of_constrained_competition(std::string_view problem);

}  // namespace rookery
