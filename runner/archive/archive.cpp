#include "runner/archive/archive.hpp"

#include <fcntl.h>

#include <algorithm>
#include <set>

#include "runner/archive/hdf5_archive.hpp"
#include "runner/archive/journal.hpp"
#include "runner/archive/patience.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

namespace {

Archive read_with_journal(const std::string& path) {
  // The journal comes first: a writer removes it only after it has replaced the HDF5 file, so no run is missed.
  const std::string real = real_path(path);
  File journal = open_journal(real, O_RDONLY | O_NONBLOCK);
  Archive archive;
  if (!journal.is_open() || path_exists(path)) archive = read_hdf5(path, real);
  if (journal.is_open()) std::make_shared<Journal>(std::move(journal), real)->replay(archive);
  return archive;
}

}  // namespace

Trace TraceSource::trace(const CellKey& cell, const StoredRun& run) {
  return read_patiently([&] {
    if (std::exchange(has_failed_, true)) successor_ = std::make_shared<Archive>(read_with_journal(archive_));
    const StoredRun* place = &run;
    if (successor_) {
      const StoredCell* const now = successor_->find(cell);
      place = now != nullptr && now->runs.contains(run.seed) ? &now->runs.at(run.seed) : nullptr;
      if (place == nullptr || !place->has_result_of(run)) {
        refuse("a run of {} has changed in {}; run the command again", cell.describe(), archive_);
      }
    }
    Trace found = place->source->read(cell, place->position);
    has_failed_ = false;
    return found;
  });
}

Archive Archive::open(const std::string& path) {
  return read_patiently([&] { return read_with_journal(path); });
}

bool archive_exists(const std::string& path) { return path_exists(path) || path_exists(journal_path(real_path(path))); }

void require_archive(const std::string& path) {
  if (!archive_exists(path)) refuse("there is no archive {}; check the path", path);
}

void Archive::add(const Cell& cell, StoredRun run, bool is_replacement) {
  const auto [place, is_new] = (is_replacement ? replacements : cells).try_emplace(cell);
  StoredCell& stored = place->second;
  if (is_new) static_cast<Cell&>(stored) = cell;
  if (const std::string change = stored.difference(cell); !change.empty()) {
    refuse("{} is stored with {}", cell.describe(), change);
  }
  stored.adopt_fingerprints(cell);
  const auto found = stored.runs.find(run.seed);
  if (found == stored.runs.end() || found->second.failed()) {
    stored.runs[run.seed] = std::move(run);
    return;
  }
  StoredRun& kept = found->second;
  if (run.recorded != kept.recorded && run.recording().covers(kept.recording()) && run.has_result_of(kept))
    kept.take_trace_of(run);
}

void Archive::add(const Launch& launch) {
  Launch& stored = launches[launch.id];
  if (stored.end.empty()) stored = launch;
}

const StoredCell* Archive::find(const CellKey& key) const {
  const auto found = cells.find(key);
  return found == cells.end() ? nullptr : &found->second;
}

bool StoredCell::exceeds_budget() const {
  return budget > 0 && std::ranges::any_of(runs, [&](const auto& entry) { return entry.second.evaluations > budget; });
}

std::string describe_cells(const std::vector<const StoredCell*>& cells) {
  const auto some = [&](std::string CellKey::* field) {
    constexpr size_t most_named = 4;
    std::set<std::string, decltype(&natural_less)> distinct(natural_less);
    for (const StoredCell* cell : cells) distinct.insert(cell->*field);
    std::vector<std::string> names(distinct.begin(), distinct.end());
    names.resize(std::min(names.size(), most_named));
    return printable(join(names)) +
           (distinct.size() > most_named ? fmt::format(" and {} more", distinct.size() - most_named) : "");
  };
  size_t runs = 0;
  for (const StoredCell* cell : cells) runs += cell->runs.size();
  return fmt::format("{} of {} on {} ({})", counted(runs, "run"), some(&CellKey::algorithm), some(&CellKey::problem),
                     counted(cells.size(), "cell"));
}

std::vector<std::string> uncharged_notes(const std::vector<const StoredCell*>& cells) {
  std::map<std::string, double> factors;
  for (const StoredCell* cell : cells) {
    if (!cell->exceeds_budget()) continue;
    double& factor = factors[cell->algorithm];
    for (const auto& [seed, run] : cell->runs) factor = std::max(factor, real(run.evaluations) / real(cell->budget));
  }
  std::vector<std::string> notes;
  notes.reserve(factors.size());
  for (const auto& [label, factor] : factors) {
    notes.push_back(
        fmt::format("{} made uncharged evaluations, up to {:.2f} times its budget in all: it is not on equal terms.",
                    label, factor));
  }
  return notes;
}

std::vector<const StoredCell*> Archive::all_cells() const {
  std::vector<const StoredCell*> all;
  all.reserve(cells.size());
  for (const auto& [key, cell] : cells) all.push_back(&cell);
  return all;
}

size_t Archive::run_count() const {
  size_t count = 0;
  for (const auto& [key, cell] : cells) count += cell.runs.size();
  return count;
}

}  // namespace rookery
