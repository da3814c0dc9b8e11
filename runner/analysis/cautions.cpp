#include "runner/analysis/cautions.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "problems/protocols.hpp"
#include "problems/registry.hpp"
#include "runner/analysis/printed_digits.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool ended_early(const Run& run, uint64_t evaluations) {
  return !run.failed() && real(run.evaluations) < 0.9 * real(evaluations);
}

/// Of one algorithm's finished runs.
struct Conduct {
  uint64_t runs = 0, early = 0;
  double early_share = 0;  ///< The sum over the early ones of the share of the budget that they spent.
  double evaluations = 0, outside = 0;
  std::string remark;
};

void add_conduct_notes(const std::vector<const StoredCell*>& cells, std::vector<std::string>& notes) {
  std::map<std::string, Conduct> by_label;
  for (const StoredCell* cell : cells) {
    if (cell->is_summary()) continue;
    Conduct& conduct = by_label[cell->algorithm];
    for (const auto& [seed, run] : cell->runs) {
      if (run.failed()) continue;
      ++conduct.runs;
      conduct.evaluations += real(run.evaluations);
      conduct.outside += real(run.outside_evaluations);
      if (conduct.remark.empty()) conduct.remark = run.note;
      if (!ended_early(run, cell->budget)) continue;
      ++conduct.early;
      conduct.early_share += real(run.evaluations) / real(cell->budget);
    }
  }
  std::map<std::string, std::vector<std::string>> labels_by_remark;
  for (const auto& [label, conduct] : by_label) {
    if (conduct.early > 0) {
      notes.push_back(fmt::format("{} returned early in {} of {}, which spent {:.2g}% of their budget on average.",
                                  label, conduct.early, counted(conduct.runs, "run"),
                                  100 * conduct.early_share / real(conduct.early)));
    }
    if (conduct.outside > 0) {
      notes.push_back(fmt::format(
          "{} evaluated {:.0f} of its {:.0f} points outside the bounds; they were charged, and none became a result.",
          label, conduct.outside, conduct.evaluations));
    }
    if (!conduct.remark.empty()) labels_by_remark[conduct.remark].push_back(label);
  }
  for (const auto& [remark, labels] : labels_by_remark)
    notes.push_back(fmt::format("{}: {}", join(labels), shortened(remark, 400)));
}

}  // namespace

uint64_t runs_ended_early(const StoredCell& cell, uint64_t evaluations) {
  if (cell.is_summary()) return 0;
  return std::ranges::count_if(cell.runs, [&](const auto& entry) { return ended_early(entry.second, evaluations); });
}

std::vector<uint64_t> seeds_beyond_optimum(const StoredCell& cell) {
  std::vector<uint64_t> seeds;
  if (is_of_constrained_competition(cell.problem)) return seeds;
  std::optional<ImportFormat> format;
  for (const auto& [seed, run] : cell.runs) {
    if (run.failed() || !(run.error < -solved_error)) continue;
    double slack = solved_error + round_off_at(run.best_value);
    // A design that violates its constraints within their tolerances gains a little on the optimum.
    if (run.violation > 0) slack += 100 * run.tolerance * std::abs(cell.optimum);
    if (cell.equalities > 0) slack += 10 * cell.equality_tolerance * std::max(1.0, std::abs(cell.optimum));
    if (cell.is_imported()) {
      if (!format) format.emplace().learn_from(cell);
      slack += format->rounding_of(cell, run, true).above;
    }
    if (run.error < -slack) seeds.push_back(seed);
  }
  return seeds;
}

std::vector<std::string> cautions_on(const std::vector<const StoredCell*>& cells) {
  std::vector<std::string> places;
  for (const StoredCell* cell : cells) {
    const std::vector<uint64_t> seeds = seeds_beyond_optimum(*cell);
    if (seeds.empty()) continue;
    double farthest = 0;
    for (const uint64_t seed : seeds) farthest = std::max(farthest, -cell->runs.at(seed).error);
    places.push_back(
        fmt::format("{} ({} of {}, by up to {:.3g})", cell->describe(), seeds.size(), cell->runs.size(), farthest));
  }
  std::vector<std::string> notes = uncharged_notes(cells);
  for (const StoredCell* cell : cells) {
    const std::string_view caution = cec::variant_caution(cell->problem);
    if (!caution.empty() && std::ranges::find(notes, caution) == notes.end()) notes.emplace_back(caution);
  }
  add_conduct_notes(cells, notes);
  std::set<std::string> summarised;
  for (const StoredCell* cell : cells) {
    if (cell->is_summary()) summarised.insert(cell->algorithm);
  }
  if (!summarised.empty()) {
    notes.push_back(fmt::format(
        "‡ Published means and deviations, without their runs: {}. Tests on a problem with them are Welch's t-tests.",
        join({summarised.begin(), summarised.end()})));
  }
  if (!places.empty()) {
    notes.push_back(
        fmt::format("Runs end beyond the stated optimum, so the problem has noise or the optimum is wrong, and "
                    "reaching a target there is no success: {}.",
                    first_few(std::move(places))));
  }
  return notes;
}

std::string first_few(std::vector<std::string> places) {
  constexpr size_t most_named = 3;
  const std::string more = places.size() > most_named ? fmt::format("; and {} more", places.size() - most_named) : "";
  places.resize(std::min(places.size(), most_named));
  return join(places, "; ") + more;
}

}  // namespace rookery
