#include "runner/analysis/competitions.hpp"

#include <algorithm>
#include <set>

#include "problems/protocols.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/archive/selection.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// "1, 3 to 30".
std::string spell_stretches(const std::set<uint64_t>& numbers, const char* prefix) {
  std::vector<std::string> stretches;
  for (const uint64_t first : numbers) {
    if (numbers.contains(first - 1)) continue;
    uint64_t last = first;
    while (numbers.contains(last + 1)) ++last;
    stretches.push_back(fmt::format("{}{}", prefix, first) +
                        (last > first ? fmt::format(" to {}{}", prefix, last) : ""));
  }
  return join(stretches);
}

/// The functions and dimensions that an algorithm lacks.
void add_omissions(const Protocol& rules, const std::vector<Submission>& submissions,
                   std::vector<std::string>& departures) {
  std::map<std::string, std::map<uint64_t, std::set<uint64_t>>> entered;
  for (const Submission& submission : submissions) {
    const CellKey& cell = submission.cell;
    entered[cell.algorithm][cell.dimension].insert(function_number(cell.problem));
  }
  std::set<uint64_t> functions;
  std::set<uint64_t> dimensions;
  for (const auto& [algorithm, by_dimension] : entered) {
    for (const auto& [dimension, budget] : rules.budgets) {
      if (!by_dimension.contains(dimension)) dimensions.insert(dimension);
    }
    for (const auto& [dimension, numbers] : by_dimension) {
      for (uint64_t f = 1; f <= rules.functions; ++f) {
        if (!numbers.contains(f) && f != rules.withdrawn && !rules.optional.contains({f, dimension}))
          functions.insert(f);
      }
    }
  }
  if (!functions.empty()) departures.push_back("functions are missing: " + spell_stretches(functions, "F"));
  if (!dimensions.empty()) departures.push_back("dimensions are missing: " + spell_stretches(dimensions, ""));
}

/// The same where each problem has one dimension, or comes in several settings.
void add_missing_problems(const Protocol& rules, const std::vector<Submission>& submissions,
                          std::vector<std::string>& departures) {
  std::set<std::string> problems;
  std::set<std::string> settings;
  for (const Submission& submission : submissions) {
    const std::string& id = submission.cell.problem;
    problems.insert(id.substr(0, id.find(':')));
    settings.insert(setting_digits(id));
  }
  if (rules.has_own_dimensions && problems.size() < rules.functions)
    departures.push_back(fmt::format("it has {} of the {} problems", problems.size(), rules.functions));
  if (settings.size() < rules.settings.size()) {
    departures.push_back(fmt::format("of the {} settings of bias, shift and rotation it has only {}",
                                     rules.settings.size(), join({settings.begin(), settings.end()})));
  }
}

}  // namespace

std::string setting_digits(const std::string& problem) {
  std::string digits;
  for (const char* off : {":bias=off", ":shift=off", ":rotation=off"})
    digits += problem.find(off) == std::string::npos ? '1' : '0';
  return digits;
}

std::string departures_from_protocol(const std::string& protocol, const std::vector<Submission>& submissions) {
  if (find_protocol(protocol) == nullptr) return {};
  const Protocol& rules = *find_protocol(protocol);
  std::set<std::pair<uint64_t, uint64_t>> budgets;
  std::set<uint64_t> runs;
  std::set<uint64_t> dimensions;
  std::set<std::string> altered;
  bool has_withdrawn = false;
  for (const auto& [cell, evaluations, run_count] : submissions) {
    const std::optional<uint64_t> budget = rules.budget_at(cell.dimension);
    if (!budget && !rules.has_own_dimensions) dimensions.insert(cell.dimension);
    if (budget && *budget != evaluations) budgets.emplace(cell.dimension, evaluations);
    if (run_count != rules.runs) runs.insert(run_count);
    if (const size_t colon = cell.problem.find(':'); colon != std::string::npos && rules.settings.size() == 1)
      altered.insert(cell.problem.substr(colon + 1));
    has_withdrawn = has_withdrawn || (rules.withdrawn != 0 && function_number(cell.problem) == rules.withdrawn);
  }
  std::vector<std::string> departures;
  departures.reserve(budgets.size());
  for (const auto& [dimension, evaluations] : budgets) {
    // Where each problem has its own dimension, many share a budget.
    std::string departure =
        fmt::format("the budget{} is {}, not {}", rules.has_own_dimensions ? "" : fmt::format(" at D = {}", dimension),
                    evaluations == 0 ? "unknown" : std::to_string(evaluations), rules.budget_at(dimension).value_or(0));
    if (std::ranges::count(departures, departure) == 0) departures.push_back(std::move(departure));
  }
  if (!runs.empty())
    departures.push_back(fmt::format("the number of runs is {}, not {}", spell_stretches(runs, ""), rules.runs));
  if (has_withdrawn) departures.push_back(fmt::format("the withdrawn function F{} is included", rules.withdrawn));
  if (!altered.empty()) departures.push_back("functions are altered by " + first_few({altered.begin(), altered.end()}));
  if (!dimensions.empty()) departures.push_back("it has no dimension " + spell_stretches(dimensions, ""));
  if (!rules.has_own_dimensions) add_omissions(rules, submissions, departures);
  add_missing_problems(rules, submissions, departures);
  return join(departures, "; ");
}

}  // namespace rookery
