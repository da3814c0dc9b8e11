#include "runner/archive/merge.hpp"

#include <algorithm>
#include <bit>
#include <set>
#include <tuple>

#include "algorithms/former.hpp"
#include "runner/archive/code_index.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

CodeIndex code_of(const Archive& archive) {
  CodeIndex code;
  for (const auto& [key, cell] : archive.cells) code.add(cell);
  return code;
}

/// The curves of a cell are stored as one array, and imported ones may have any checkpoints.
bool have_same_marks(const StoredCell& first, const StoredCell& second) {
  const Trace mine = first.trace(first.runs.begin()->second);
  const Trace theirs = second.trace(second.runs.begin()->second);
  return mine.evaluations == theirs.evaluations && mine.x.size() == theirs.x.size();
}

void require_alike(const Archive& archive, const Archive& other) {
  const auto former = [](const Cell& cell) { return former_version(cell.algorithm_name(), cell.parameters); };
  const CodeIndex code = code_of(archive);
  for (const auto& [key, theirs] : other.cells) {
    const StoredCell* const mine = archive.find(key);
    const auto conflict = [&](const Cell& cell) {
      const std::string change = mine != nullptr ? cell.difference(*mine) : "";
      return change.empty() ? code.conflict(cell) : change;
    };
    std::string change = conflict(theirs);
    const bool is_in_code_alone = !change.empty() && conflict(code.with_this_code(theirs)).empty();
    if (change.empty() && mine != nullptr && former(*mine) != former(theirs)) change = "another release's algorithm";
    if (change.empty() && mine != nullptr && theirs.is_imported() && !have_same_marks(*mine, theirs))
      change = "other curves or none";
    if (change.empty()) continue;
    refuse("it has {} with {}; give one of them another label with `rookery rename`, or keep them apart{}",
           key.describe(), change,
           is_in_code_alone ? ". If the change cannot alter any result, add --accept-changes" : "");
  }
}

/// A trace that no file has yet.
class HeldTrace : public TraceSource {
 public:
  explicit HeldTrace(Trace trace) : TraceSource({}), trace_(std::move(trace)) {}

 private:
  Trace read(const CellKey& /*cell*/, uint64_t /*position*/) override { return trace_; }

  Trace trace_;
};

/// Gives a run the series that only its equal has.
void join_series(const StoredCell& cell, StoredRun& kept, const StoredRun& twin) {
  if (kept.recording().covers(twin.recording())) return;
  if (twin.recording().covers(kept.recording())) {
    kept.take_trace_of(twin);
    return;
  }
  Trace trace = cell.trace(kept);
  for (NamedSeries& series : cell.trace(twin).series) {
    if (std::ranges::count(trace.series, series.name, &NamedSeries::name) == 0)
      trace.series.push_back(std::move(series));
  }
  std::ranges::sort(trace.series, {}, &NamedSeries::name);
  kept.recorded = (kept.recording() | twin.recording()).spell();
  kept.source = std::make_shared<HeldTrace>(std::move(trace));
}

}  // namespace

void accept_changes(Archive& other, const Archive& archive) {
  const CodeIndex code = code_of(archive);
  std::set<std::string> changes;
  for (auto& [key, cell] : other.cells) {
    const Cell accepted = code.with_this_code(cell);
    for (std::string& change : describe_code_changes(cell, accepted)) changes.insert(std::move(change));
    static_cast<Cell&>(cell) = accepted;
  }
  if (changes.empty()) return;
  const Launch record = Launch::for_change("accepted as harmless: " + join({changes.begin(), changes.end()}, "; "));
  tell("note: {}.", record.change);
  other.add(record);
}

size_t merge_into(Archive& archive, const Archive& other) {
  const auto precedence = [](const Run& run) {
    return std::tuple(run.failed(), run.launch, std::bit_cast<uint64_t>(run.seconds));
  };
  require_alike(archive, other);
  for (const auto& [id, launch] : other.launches) archive.add(launch);
  size_t duplicates = 0;
  for (const auto& [key, theirs] : other.cells) {
    const auto [place, is_new] = archive.cells.try_emplace(key, theirs);
    if (is_new) continue;
    StoredCell& mine = place->second;
    mine.adopt_fingerprints(theirs);
    // A later release may list more parameters for the same definition.
    if (std::pair(theirs.parameters.size(), theirs.parameters) > std::pair(mine.parameters.size(), mine.parameters))
      mine.parameters = theirs.parameters;

    for (const auto& [seed, run] : theirs.runs) {
      const auto [twin, is_only] = mine.runs.try_emplace(seed, run);
      if (is_only) continue;
      StoredRun& kept = twin->second;
      if (!kept.failed() && !run.failed() && !(kept.has_result_of(run) && mine.trace(kept) == theirs.trace(run))) {
        refuse(
            "its seed {} of {} differs from the one already there ({} against {}); keep them apart, and compare them "
            "with `rookery regress`",
            seed, key.describe(), run.best_value, kept.best_value);
      }
      ++duplicates;
      StoredRun spare = run;
      if (precedence(spare) < precedence(kept)) std::swap(kept, spare);
      join_series(mine, kept, spare);
    }
  }
  return duplicates;
}

}  // namespace rookery
