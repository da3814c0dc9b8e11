#include "runner/analysis/sample.hpp"

#include <algorithm>
#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

size_t checkpoint_index(const StoredCell& cell, uint64_t evaluations) {
  const std::vector<uint64_t> marks = checkpoints_of(cell);
  if (marks.empty()) refuse("{} was imported and has no curves; leave out --at, or filter it out", cell.describe());
  const auto above = std::ranges::lower_bound(marks, evaluations);
  if (above == marks.end())
    refuse("{} ends at {} evaluations; ask for no more, or filter it out", cell.describe(), marks.back());
  if (*above != evaluations) {
    refuse("{} has no checkpoint at {} evaluations; the nearest are {} and {}", cell.describe(), evaluations,
           above == marks.begin() ? *above : above[-1], *above);
  }
  return above - marks.begin();
}

bool knows_errors(const StoredCell& cell) {
  const auto lacks_error = [](const auto& entry) {
    return !entry.second.failed() && entry.second.is_feasible() && std::isnan(entry.second.error);
  };
  const auto has_error = [](const auto& entry) { return !std::isnan(entry.second.error); };
  return !std::isnan(cell.optimum) ||
         (std::ranges::none_of(cell.runs, lacks_error) && std::ranges::any_of(cell.runs, has_error));
}

}  // namespace

double Measure::of(const Cell& cell, double value, double error) const {
  const double threshold = zero.value_or(zeroes_small_errors(cell.problem) ? solved_error : 0);
  const bool counts_as_solved = threshold > 0 && error < threshold;
  if (raw_values || std::isnan(error)) return counts_as_solved && !std::isnan(cell.optimum) ? cell.optimum : value;
  return counts_as_solved ? 0 : error;
}

std::vector<uint64_t> checkpoints_of(const StoredCell& cell) {
  return cell.trace(cell.runs.begin()->second).evaluations;
}

size_t target_index(double error) {
  const std::vector<double>& targets = error_targets();
  const auto nearest =
      std::ranges::min_element(targets, {}, [&](double target) { return std::abs(std::log(target / error)); });
  if (!(std::abs(*nearest / error - 1) < 0.01)) {
    refuse("the target cannot be {}; allowed: five a decade from 1e8 to 1e-8, such as {:.3g}", error, *nearest);
  }
  return nearest - targets.begin();
}

Sample::Sample(const StoredCell& stored, const Measure& measure, uint64_t at)
    : cell(&stored), evaluations(at == 0 ? stored.budget : at), is_error(!measure.raw_values && knows_errors(stored)) {
  const auto checkpoint = evaluations == stored.budget ? std::nullopt : std::optional(checkpoint_index(stored, at));
  const size_t target = measure.target == solved_error ? error_targets().size() - 1 : target_index(measure.target);
  Measure used = measure;
  used.raw_values = !is_error;
  Measure unrounded = used;
  unrounded.zero = 0;
  const std::vector<uint64_t> beyond = seeds_beyond_optimum(stored);
  is_beyond_optimum = !beyond.empty();
  for (const auto& [seed, run] : stored.runs)
    add(run, std::ranges::binary_search(beyond, seed) ? unrounded : used, checkpoint, target);
  if (measure.strict_ties) {
    for (Standing& standing : standings) standing = {standing.tier, standing.value};
  }
  std::ranges::sort(values);
  mean = mean_of(values);
  deviation = stored.is_summary() ? stored.summary_deviation : deviation_of(values);
  if (!knows_errors(stored) || is_beyond_optimum || stored.is_summary()) return;

  // A failed run counts as one that spent its budget without success.
  double spent = 0;
  for (const double time : times) spent += std::isinf(time) ? real(evaluations) : time;
  const double successes = real(runs() - std::ranges::count(times, infinity));
  success_rate = successes / real(runs());
  if (evaluations > 0) expected_running_time = spent / successes;
}

void Sample::add(const StoredRun& run, const Measure& measure, std::optional<size_t> checkpoint, size_t target) {
  times.push_back(infinity);
  if (run.failed()) {
    ++failed;
    standings.push_back({2, 0});
    return;
  }
  const ImportFormat* const format = format_in(measure);
  const double value = checkpoint ? cell->trace(run).best.at(*checkpoint) : run.best_value;
  if (!run.is_feasible() || std::isnan(value)) {
    ++infeasible;
    const double violation = checkpoint ? 0 : run.violation;
    standings.push_back(
        {1, violation, round_off_at(violation), format != nullptr ? format->rounding_of_violation(run) : Rounding{}});
    return;
  }
  const double error = checkpoint ? cell->error_of(value) : run.error;
  values.push_back(measure.of(*cell, value, error));
  const Rounding printed = format != nullptr ? format->rounding_of(*cell, run, is_error) : Rounding{};
  // An error is a difference, and has the round-off of the larger term.
  standings.push_back({0, is_descending() ? -values.back() : values.back(),
                       round_off_at(std::fmax(std::abs(value), is_error ? std::abs(cell->optimum) : 0)),
                       printed.mirrored_if(is_descending())});
  if (!(error <= error_targets()[target])) return;
  const bool is_last = target + 1 == error_targets().size();
  const std::vector<uint64_t> hits = is_last ? std::vector<uint64_t>{} : cell->trace(run).hit_evaluations;
  const uint64_t time = is_last ? run.solved_at : hits.empty() ? 0 : hits[target];
  times.back() = time == 0 ? not_a_number : real(time);
}

const ImportFormat* Sample::format_in(const Measure& measure) const {
  const auto format = measure.imports.find(cell->algorithm);
  return cell->definition.empty() && format != measure.imports.end() ? &format->second : nullptr;
}

Standing Sample::standing() const {
  const double key = is_descending() ? -mean : mean;
  Standing whole{real(failed + infeasible) / real(runs()), std::isnan(key) ? infinity : key};
  if (!std::isfinite(key)) return whole;
  for (const Standing& run : standings) {
    if (run.tier > 0) continue;
    whole.round_off += run.round_off / real(values.size());
    whole.printed.below += run.printed.below / real(values.size());
    whole.printed.above += run.printed.above / real(values.size());
  }
  return whole;
}

double Sample::best() const { return cell->is_summary() ? not_a_number : quantile_of(values, is_descending() ? 1 : 0); }

double Sample::median() const { return cell->is_summary() ? not_a_number : quantile_of(values, 0.5); }

double Sample::worst() const {
  return cell->is_summary() ? not_a_number : quantile_of(values, is_descending() ? 0 : 1);
}

}  // namespace rookery
