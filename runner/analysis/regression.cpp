#include "runner/analysis/regression.hpp"

#include <algorithm>

#include "runner/analysis/cautions.hpp"
#include "runner/analysis/comparison.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool holds_same_runs(const StoredCell& before, const StoredCell& after) {
  return std::ranges::all_of(before.runs, [&](const auto& entry) {
    const auto again = after.runs.find(entry.first);
    return again != after.runs.end() && again->second.has_result_of(entry.second) &&
           after.trace(again->second) == before.trace(entry.second);
  });
}

/// Why the candidate's cell cannot stand in for the baseline's; empty if it can.
std::string shortfall(const StoredCell& before, const StoredCell* after) {
  if (after == nullptr) return "the candidate has no such cell";
  if (after->budget != before.budget) return fmt::format("the budget is {}, not {}", after->budget, before.budget);
  if (after->direction != before.direction) return "the direction differs";
  if (after->runs.size() < before.runs.size())
    return fmt::format("{} of {}", after->runs.size(), counted(before.runs.size(), "run"));
  return {};
}

CellChange examine(const StoredCell& before, const StoredCell* after, Measure old_measure, Measure new_measure) {
  CellChange result{&before, Change::missing, shortfall(before, after)};
  if (!result.detail.empty()) return result;
  const auto failure = std::ranges::find_if(after->runs, [](const auto& entry) { return entry.second.failed(); });
  if (failure != after->runs.end())
    return {&before, Change::failed, fmt::format("seed {}: {}", failure->first, failure->second.failure)};

  if (Sample(before, old_measure).is_error != Sample(*after, new_measure).is_error)
    old_measure.raw_values = new_measure.raw_values = true;
  const Sample old_runs(before, old_measure);
  const Sample new_runs(*after, new_measure);
  result.baseline_median = quantile_of(old_runs.values, 0.5);
  result.candidate_median = quantile_of(new_runs.values, 0.5);
  result.change = holds_same_runs(before, *after) ? Change::identical : Change::changed;
  if (result.change == Change::identical) return result;
  const RankSum test = rank_sum_test(new_runs.standings, old_runs.standings);
  result.a12 = test.a12;
  result.p = test.p;
  if (before.definition != after->definition)
    result.detail = fmt::format("now {}, was {}", after->definition, before.definition);
  return result;
}

}  // namespace

const char* CellChange::word() const {
  constexpr const char* words[] = {"identical", "changed", "better", "worse", "missing", "failed"};
  return words[static_cast<size_t>(change)];
}

bool CellChange::fails(bool exact) const { return exact ? change != Change::identical : change >= Change::worse; }

Regression find_changes(const std::vector<const StoredCell*>& baseline, const Archive& candidate,
                        const Measure& measure, double level) {
  Regression regression;
  std::vector<const StoredCell*> shown = baseline;
  std::vector<double> p;
  Measure new_measure = measure;
  new_measure.imports = import_formats(candidate);
  for (const StoredCell* cell : baseline) {
    const StoredCell* const after = candidate.find(*cell);
    if (after != nullptr) shown.push_back(after);
    const CellChange& change = regression.cells.emplace_back(examine(*cell, after, measure, new_measure));
    if (change.change == Change::changed) p.push_back(change.p);
  }
  regression.notes = cautions_on(shown);
  if (!p.empty()) regression.notes.emplace_back(describe_ties(measure.strict_ties));

  const std::vector<double> adjusted = holm(p);
  auto next = adjusted.begin();
  size_t powerless = 0;
  for (CellChange& cell : regression.cells) {
    if (cell.change != Change::changed) continue;
    cell.p_holm = *next++;
    if (cell.p_holm < level) cell.change = cell.a12 > 0.5 ? Change::better : Change::worse;
    if (cell.change == Change::changed && least_rank_sum_p(cell.cell->runs.size()) * real(p.size()) >= level)
      ++powerless;
  }
  if (powerless > 0) {
    regression.notes.push_back(fmt::format(
        "In {}, there are too few runs for even a clear change to be significant; use more seeds, or --exact.",
        counted(powerless, "changed cell")));
  }
  if (const size_t extra = candidate.cells.size() + baseline.size() - shown.size(); extra > 0) {
    regression.notes.push_back(fmt::format("Not compared: {} of the candidate alone.", counted(extra, "cell")));
  }
  return regression;
}

}  // namespace rookery
