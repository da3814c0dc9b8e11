#include "runner/analysis/competitions.hpp"

#include <algorithm>
#include <set>

#include "runner/analysis/cautions.hpp"
#include "runner/archive/selection.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

struct CompetitionRules {
  uint64_t functions;
  size_t runs;
  std::map<uint64_t, uint64_t> budgets;  ///< By dimension.
  uint64_t withdrawn = 0;
  std::set<std::pair<uint64_t, uint64_t>> optional = {};  ///< Functions, each with a dimension.
};

const std::map<std::string, CompetitionRules>& competition_rules() {
  static const std::map<uint64_t, uint64_t> up_to_100 = {{10, 100'000}, {30, 300'000}, {50, 500'000}, {100, 1'000'000}};
  static const std::map<std::string, CompetitionRules> rules = {
      {"cec2013", {28, 51, {{10, 100'000}, {30, 300'000}, {50, 500'000}}}},
      {"cec2014", {30, 51, up_to_100}},
      {"cec2017", {30, 51, up_to_100, 2}},
      {"cec2020", {10, 30, {{5, 50'000}, {10, 1'000'000}, {15, 3'000'000}, {20, 10'000'000}}, 0, {{6, 5}, {7, 5}}}},
      {"cec2022", {12, 30, {{10, 200'000}, {20, 1'000'000}}}}};
  return rules;
}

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
void add_omissions(const CompetitionRules& rules, const std::vector<Submission>& submissions,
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

}  // namespace

std::optional<uint64_t> competition_budget(const std::string& suite, uint64_t dimension) {
  const auto rules = competition_rules().find(suite);
  if (rules == competition_rules().end() || !rules->second.budgets.contains(dimension)) return std::nullopt;
  return rules->second.budgets.at(dimension);
}

std::string departures_from_protocol(const std::string& suite, const std::vector<Submission>& submissions) {
  if (!competition_rules().contains(suite)) return {};
  const CompetitionRules& rules = competition_rules().at(suite);
  std::set<std::pair<uint64_t, uint64_t>> budgets;
  std::set<uint64_t> runs;
  std::set<uint64_t> dimensions;
  std::set<std::string> altered;
  bool has_withdrawn = false;
  for (const auto& [cell, evaluations, run_count] : submissions) {
    const auto budget = rules.budgets.find(cell.dimension);
    if (budget == rules.budgets.end()) dimensions.insert(cell.dimension);
    if (budget != rules.budgets.end() && budget->second != evaluations) budgets.emplace(cell.dimension, evaluations);
    if (run_count != rules.runs) runs.insert(run_count);
    if (const size_t colon = cell.problem.find(':'); colon != std::string::npos)
      altered.insert(cell.problem.substr(colon + 1));
    has_withdrawn = has_withdrawn || function_number(cell.problem) == rules.withdrawn;
  }
  std::vector<std::string> departures;
  departures.reserve(budgets.size());
  for (const auto& [dimension, evaluations] : budgets) {
    departures.push_back(fmt::format("the budget at D = {} is {}, not {}", dimension,
                                     evaluations == 0 ? "unknown" : std::to_string(evaluations),
                                     rules.budgets.at(dimension)));
  }
  if (!runs.empty())
    departures.push_back(fmt::format("the number of runs is {}, not {}", spell_stretches(runs, ""), rules.runs));
  if (has_withdrawn) departures.push_back(fmt::format("the withdrawn function F{} is included", rules.withdrawn));
  if (!altered.empty()) departures.push_back("functions are altered by " + first_few({altered.begin(), altered.end()}));
  if (!dimensions.empty()) departures.push_back("it has no dimension " + spell_stretches(dimensions, ""));
  add_omissions(rules, submissions, departures);
  return join(departures, "; ");
}

}  // namespace rookery
