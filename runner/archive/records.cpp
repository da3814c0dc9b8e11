#include "runner/archive/records.hpp"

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
  const auto contrast = [](const char* what, const auto& mine, const auto& theirs) {
    return printable(fmt::format("{} {}, not {}", what, mine, theirs));
  };
  const auto named = [](const std::string& text, const char* blank) { return text.empty() ? blank : text; };
  if (definition != other.definition) {
    return contrast("the algorithm", named(definition, "(imported)"), named(other.definition, "(imported)"));
  }
  if (budget != other.budget) return contrast("the budget", budget, other.budget);
  if (direction != other.direction) return contrast("the direction", direction, other.direction);
  if (problem_definition != other.problem_definition) {
    return contrast("the problem", named(problem_definition, "(built in)"),
                    named(other.problem_definition, "(built in)"));
  }
  return same_number(optimum, other.optimum) ? "" : contrast("the optimum", optimum, other.optimum);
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
