#pragma once

#include <map>
#include <memory>
#include <optional>

#include "runner/archive/records.hpp"

namespace rookery {

struct Archive;
struct StoredRun;

/// A file from which traces are read on demand.
class TraceSource {
 public:
  /// `archive` is the path of the archive that the file belongs to.
  explicit TraceSource(std::string archive) : archive_(std::move(archive)) {}
  virtual ~TraceSource() = default;

  /// If the file has gone since it was opened, the trace comes from the archive as it stands now.
  Trace trace(const CellKey& cell, const StoredRun& run);

 private:
  /// Throws a ReadError.
  virtual Trace read(const CellKey& cell, uint64_t position) = 0;

  std::string archive_;
  bool has_failed_ = false;
  std::shared_ptr<Archive> successor_;
};

struct StoredRun : Run {
  std::shared_ptr<TraceSource> source;  ///< None for an imported run, whose trace is empty.
  uint64_t position = 0;

  /// Takes the trace of an equal run, with its series. The time and the launch stay.
  void take_trace_of(const StoredRun& twin) {
    recorded = twin.recorded;
    source = twin.source;
    position = twin.position;
  }
};

struct StoredCell : Cell {
  std::map<uint64_t, StoredRun> runs;     ///< By seed.
  std::optional<CellKey> stored_as = {};  ///< Where the file has its traces, after it was renamed.

  /// Whether a run made evaluations that its budget was not charged for.
  bool exceeds_budget() const;

  /// Reading in the order of the seeds is quickest.
  Trace trace(const StoredRun& run) const {
    return run.source ? run.source->trace(stored_as ? *stored_as : *this, run) : Trace{};
  }
};

/// The runs of an HDF5 file and its journal. Results are in memory; traces stay on disk.
struct Archive {
  /// Reads the archive as it stands, also while a sweep writes it. Throws an InputError if it cannot be read.
  static Archive open(const std::string& path);

  /// Takes a run in. It replaces one of the same seed only if that one failed, and otherwise adds its series if it has
  /// the same result and more of them. Throws an InputError if the cell is there already with other settings.
  void add(const Cell& cell, StoredRun run, bool is_replacement = false);
  void add(const Launch& launch);

  const StoredCell* find(const CellKey& key) const;
  size_t run_count() const;
  std::vector<const StoredCell*> all_cells() const;

  std::map<CellKey, StoredCell> cells;
  /// The new runs of an unfinished --redo. They are only in the journal, until they take the place of the old ones.
  std::map<CellKey, StoredCell> replacements;
  std::map<uint64_t, Launch> launches;  ///< By id.
};

/// "60 runs of de on classic/f1, classic/f2 (2 cells)".
std::string describe_cells(const std::vector<const StoredCell*>& cells);

/// What every table must say that shows runs of these algorithms beyond their budgets; empty if there are none.
std::vector<std::string> uncharged_notes(const std::vector<const StoredCell*>& cells);

inline std::string journal_path(const std::string& archive) { return archive + ".journal"; }
/// A sweep that was killed before its first publish has left only a journal.
bool archive_exists(const std::string& path);
/// Throws an InputError if it does not.
void require_archive(const std::string& path);

}  // namespace rookery
