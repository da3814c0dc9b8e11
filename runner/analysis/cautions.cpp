#include "runner/analysis/cautions.hpp"

#include <cmath>

#include "runner/analysis/printed_digits.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

std::vector<uint64_t> seeds_beyond_optimum(const StoredCell& cell) {
  // A design that violates its constraints within their tolerance gains a little on the optimum.
  constexpr double relative_gain = 1e-6;
  std::vector<uint64_t> seeds;
  std::optional<ImportFormat> format;
  for (const auto& [seed, run] : cell.runs) {
    if (run.failed() || !(run.error < -solved_error)) continue;
    double slack = solved_error + round_off_at(run.best_value);
    if (run.violation > 0) slack += relative_gain * std::abs(cell.optimum);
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
