#include "runner/execute/run_saver.hpp"

#include "runner/support/messages.hpp"

namespace rookery {

void RunSaver::enrol(const Launch& other) {
  const std::scoped_lock lock(mutex_);
  if (launch_.end.empty()) writer_.add(other);
}

/// For a run that was repeated for its series.
bool RunSaver::differs_from_stored(const RunRecord& record) const {
  const auto& cells = record.is_replacement ? writer_.archive().replacements : writer_.archive().cells;
  const auto cell = cells.find(record.cell);
  if (record.run.failed() || cell == cells.end()) return false;
  const auto stored = cell->second.runs.find(record.run.seed);
  return stored != cell->second.runs.end() && !stored->second.failed() && !stored->second.has_result_of(record.run);
}

void RunSaver::keep(RunRecord record) {
  constexpr uint64_t failures_shown = 10;
  constexpr double short_sweep = 30;
  const std::scoped_lock lock(mutex_);
  if (!launch_.end.empty()) return;
  if (record.run.launch == 0) record.run.launch = launch_.id;
  record.is_replacement = revision_.replaces(record.cell.algorithm);
  if (differs_from_stored(record)) {
    if (++unrepeatable_ <= failures_shown) {
      tell(
          "warning: {}, seed {}, did not repeat its stored result, which stays without the new series. To replace the "
          "stored runs, use --redo.",
          record.cell.describe(), record.run.seed);
    }
    return;
  }
  writer_.add(record);
  is_synced_ = false;
  if (record.run.failed() && ++failed_ <= failures_shown) {
    tell("failed: {}, seed {}: {}", record.cell.describe(), record.run.seed, record.run.failure);
    if (failed_ == 1 && !record.run.note.empty()) tell("{}", trim(record.run.note));
  }
  // Notes come at the end of a sweep anyway, which is late only for a long one.
  if (watch_.seconds() > short_sweep && !record.run.failed() && !record.run.note.empty() &&
      remarked_.insert(record.cell.algorithm).second)
    tell("note: {}: {}", record.cell.describe(), printable(shortened(record.run.note, 400)));

  // For readers that know only HDF5. The pauses keep publishing to about 1% of the sweep's time.
  if (watch_.seconds() < next_publish_) return;
  const Stopwatch watch;
  writer_.publish();
  next_publish_ = watch_.seconds() + std::max(shortest_pause, 100 * watch.seconds());
}

void RunSaver::sync() {
  if (since_sync_.seconds() < 0.5 || is_synced_.exchange(true)) return;
  since_sync_ = {};
  writer_.sync();
}

void RunSaver::conclude(bool is_complete) {
  const std::scoped_lock lock(mutex_);
  if (!launch_.end.empty()) return;
  launch_.end = utc_now();
  writer_.add(launch_);
  if (is_complete && revision_.replaces_any()) {
    writer_.finish_with(revision_.completed(writer_.archive()));
  } else {
    writer_.finish();
  }
}

}  // namespace rookery
