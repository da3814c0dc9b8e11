#pragma once

#include "runner/archive/claim.hpp"
#include "runner/archive/journal.hpp"

namespace rookery {

/// The one process that may change an archive. Runs go to the journal at once; the HDF5 file is only ever replaced
/// whole, because one that is written in place does not survive a kill.
class ArchiveWriter {
 public:
  /// Locks the archive and reads what it holds. Throws an InputError if it is in use or unreadable.
  explicit ArchiveWriter(const std::string& path, bool locks = true);
  ArchiveWriter(const ArchiveWriter&) = delete;
  ArchiveWriter& operator=(const ArchiveWriter&) = delete;
  ~ArchiveWriter();

  const Archive& archive() const { return archive_; }

  /// Before a sweep: throws an InputError if the archive could not be published with runs of these cells.
  void prepare_for(const std::vector<const CellKey*>& cells);

  void add(const Launch& launch);
  void add(const RunRecord& record);
  /// Makes the additions so far survive a power cut. It may be called from another thread.
  void sync() const { journal_->file().sync(); }

  /// Replaces the HDF5 file by one with every run so far. If its users stand in the way, it only warns.
  void publish() const;
  /// Publishes, if the journal holds anything, and removes the journal unless replacements wait in it.
  void finish();
  /// Publishes other content, which may lack cells. A kill leaves the old content or the new. Throws an InputError,
  /// and changes nothing, if the file is protected or an addition of its users would be lost.
  void rewrite(Archive content);
  /// Rewrites and finishes.
  void finish_with(Archive content);

 private:
  File start_journal() const;
  void put_journal_in_place() const;
  void restart_journal();
  File start_successor() const;
  void protect_successor(const File& file) const;
  void replace_hdf5() const;
  void leave();

  std::string path_;
  bool locks_;
  Claim claim_;
  std::shared_ptr<Journal> journal_;
  Archive archive_;
  bool has_journal_ = true;
};

}  // namespace rookery
