#include "runner/archive/records.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/simd/target.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool same_number(double a, double b) {
  return std::bit_cast<uint64_t>(a) == std::bit_cast<uint64_t>(b) || (std::isnan(a) && std::isnan(b));
}

std::string contrast(const char* what, const auto& mine, const auto& theirs) {
  return printable(fmt::format("{} {}, not {}", what, mine, theirs));
}

std::string or_else(const std::string& text, const char* blank) { return text.empty() ? blank : text; }

bool are_known_to_differ(const std::string& mine, const std::string& theirs) {
  return !mine.empty() && !theirs.empty() && mine != theirs;
}

}  // namespace

bool CellKey::operator<(const CellKey& other) const {
  if (algorithm != other.algorithm) return natural_less(algorithm, other.algorithm);
  if (problem != other.problem) return natural_less(problem, other.problem);
  return dimension < other.dimension;
}

std::string CellKey::describe() const {
  return printable(fmt::format("{} on {}, D = {}", algorithm, problem, dimension));
}

std::string Cell::difference(const Cell& other) const {
  if (definition != other.definition) {
    return contrast("the algorithm", or_else(definition, "(imported)"), or_else(other.definition, "(imported)"));
  }
  if (summary_runs != other.summary_runs || !same_number(summary_deviation, other.summary_deviation))
    return is_summary() ? "a published summary" : "runs, not a published summary";
  if (budget != other.budget) return contrast("the budget", budget, other.budget);
  const std::string in_problem = problem_difference(other);
  return in_problem.empty() ? algorithm_difference(other) : in_problem;
}

std::string Cell::algorithm_difference(const Cell& other) const {
  if (definition == other.definition && (has_users_algorithm() || other.has_users_algorithm())) {
    // A parameter that only one of them has comes with other code, and is judged with that.
    const std::vector<std::string> theirs = split(other.parameters, ':');
    for (const std::string& mine : split(parameters, ':')) {
      const std::string key = mine.substr(0, mine.find('=') + 1);
      const auto twin = std::ranges::find_if(theirs, [&](const std::string& each) { return each.starts_with(key); });
      if (!key.empty() && twin != theirs.end() && *twin != mine) return contrast("the parameter", mine, *twin);
    }
  }
  return are_known_to_differ(fingerprint, other.fingerprint) ? "other code of the algorithm" : "";
}

std::string Cell::problem_difference(const Cell& other) const {
  if (direction != other.direction) return contrast("the direction", direction, other.direction);
  if (dimension == other.dimension) {
    if (problem_definition != other.problem_definition) {
      return contrast("the problem", or_else(problem_definition, "(built in)"),
                      or_else(other.problem_definition, "(built in)"));
    }
    if (!same_number(optimum, other.optimum)) return contrast("the optimum", optimum, other.optimum);
    if (are_known_to_differ(problem_shape, other.problem_shape)) return "other bounds, steps or constraints";
  }
  return are_known_to_differ(problem_fingerprint, other.problem_fingerprint) ? "other code of the problem" : "";
}

void Cell::adopt_fingerprints(const Cell& other) {
  for (const auto field : {&Cell::fingerprint, &Cell::problem_fingerprint, &Cell::problem_shape}) {
    if ((this->*field).empty()) this->*field = other.*field;
  }
}

bool Run::has_result_of(const Run& other) const {
  return evaluations == other.evaluations && last_improvement == other.last_improvement &&
         solved_at == other.solved_at && nan_evaluations == other.nan_evaluations &&
         outside_evaluations == other.outside_evaluations && same_number(best_value, other.best_value) &&
         same_number(error, other.error) && same_number(violation, other.violation) && failure == other.failure;
}

Launch Launch::for_change(const std::string& change) {
  Launch launch = begin("");
  launch.end = launch.start;
  launch.simd_target = launch.cpu = launch.compiler = "";
  launch.change = printable(change);
  return launch;
}

std::string Launch::build() const {
  return printable(fmt::format("Rookery {} ({}) on {}", version, commit, simd_target));
}

Launch Launch::begin(std::string sweep) {
  return {.id = nanoseconds_since_1970(),
          .sweep = std::move(sweep),
          .version = program_version(),
          .commit = program_commit(),
          .compiler = compiler_name(),
          .simd_target = simd::current_target(),
          .cpu = cpu_name(),
          .data_checksum = {},
          .start = utc_now(),
          .end = {}};
}

}  // namespace rookery
