#include "runner/archive/writer.hpp"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>

#include "runner/archive/hdf5_archive.hpp"
#include "runner/archive/patience.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/protection.hpp"

namespace rookery {
namespace {

/// The lock is on the journal, because the HDF5 file changes its inode at every publish. It ends with the process.
void lock_journal(const File& journal, const std::string& archive) {
  if (::flock(journal.descriptor(), LOCK_EX | LOCK_NB) == 0) return;
  if (errno == EWOULDBLOCK) refuse_second_writer(archive);
  refuse("cannot lock {}: {}. Write to another file system, or pass --no-lock", journal_path(archive),
         std::strerror(errno));
}

/// Not open if there is none.
File existing_journal(const std::string& archive, bool locks) {
  File journal = read_patiently([&] { return open_journal(archive, O_RDWR); });
  if (journal.is_open() && locks) lock_journal(journal, archive);
  return journal;
}

/// Where locks work they refuse a second writer at once, and spare a stalled one its claim.
std::string unless_locked(const std::string& archive, bool locks) {
  existing_journal(archive, locks);
  return archive;
}

/// The kernel grants a lease only on a file that nobody has open for writing. Network file systems have other rules.
bool is_open_for_writing(const File& file) {
  struct statfs system{};
  if (::fstatfs(file.descriptor(), &system) != 0) return false;
  const auto kind = static_cast<uint32_t>(system.f_type);
  if (kind != EXT4_SUPER_MAGIC && kind != XFS_SUPER_MAGIC && kind != BTRFS_SUPER_MAGIC && kind != TMPFS_MAGIC) {
    return false;
  }
  ::fcntl(file.descriptor(), F_SETSIG, SIGURG);  // A broken lease sends a signal, and this one is harmless.
  if (::fcntl(file.descriptor(), F_SETLEASE, F_RDLCK) != 0) return errno == EAGAIN;
  ::fcntl(file.descriptor(), F_SETLEASE, F_UNLCK);
  return false;
}

/// Takes HDF5's lock for readers, so that nobody edits a file that is about to be replaced. Not open if there is none.
File hold_against_editors(const std::string& path) {
  File file(path, O_RDONLY);
  if (!file.is_open() && errno != ENOENT) fail_to_read(path);
  if (!file.is_open()) return file;
  if ((::flock(file.descriptor(), LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK) || is_open_for_writing(file)) {
    refuse("another program has {} open for writing, and its changes would be lost; close it there", path);
  }
  return file;
}

/// Differs after a write to the file, or its replacement.
auto edition_of(const File& file) {
  struct stat status{};
  if (file.is_open()) status = file.status();
  return std::tuple(status.st_ino, status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

}  // namespace

ArchiveWriter::ArchiveWriter(const std::string& path, bool locks)
    : path_(real_path(path)), locks_(locks), claim_(unless_locked(path_, locks)) {
  read_patiently([&] {
    archive_ = path_exists(path_) ? read_hdf5(path, path_) : Archive{};
    File earlier = existing_journal(path_, locks);
    const bool resumes = earlier.is_open();
    journal_ = std::make_shared<Journal>(std::move(earlier), path_);
    if (resumes) journal_->replay(archive_);
  });
  // The journal goes on in a new file, because a writer that was wrongly taken for dead still has the old one open.
  journal_->move_to(start_journal());
  put_journal_in_place();
}

ArchiveWriter::~ArchiveWriter() {
  if (!journal_->has_records()) leave();
}

File ArchiveWriter::start_journal() const {
  const std::string name = journal_path(path_);
  const std::string model = path_exists(path_) ? path_ : name;
  const bool has_model = path_exists(model);
  File file = File::create(claim_ / "journal", has_model, name);
  if (!file.is_open()) fail_with_errno("cannot write " + name);
  if (has_model) {
    copy_protection(model, file);  // If that fails, the journal stays private.
    ::fchmod(file.descriptor(), file.status().st_mode | S_IRUSR | S_IWUSR);
  }
  if (locks_) lock_journal(file, path_);
  return file;
}

void ArchiveWriter::put_journal_in_place() const {
  replace_file(journal_->file(), claim_ / "journal", journal_path(path_));
}

/// After a publish: a new journal, with only what the HDF5 file does not hold.
void ArchiveWriter::restart_journal() {
  journal_ = std::make_shared<Journal>(start_journal(), path_);
  for (auto& [key, cell] : archive_.replacements) {
    for (auto& [seed, run] : cell.runs) {
      run.position = journal_->append(encode(RunRecord{cell, run, cell.trace(run), true}));
      run.source = journal_;
    }
  }
  journal_->file().sync();
  put_journal_in_place();
  sync_folder_of(path_);
}

File ArchiveWriter::start_successor() const {
  ::unlink((claim_ / "archive").c_str());
  File file = File::create(claim_ / "archive", true, path_);
  if (!file.is_open()) fail_with_errno("cannot write " + path_);
  return file;
}

void ArchiveWriter::protect_successor(const File& file) const {
  if (!path_exists(path_)) {
    copy_protection(journal_path(path_), file);
    return;
  }
  require_writable(path_);
  if (const std::string harm = prepare_successor(path_, file); !harm.empty()) {
    refuse("an archive is replaced whole, and {} cannot be: {}. Copy it, and write to the copy", path_, harm);
  }
}

void ArchiveWriter::prepare_for(const std::vector<const CellKey*>& cells) {
  protect_successor(start_successor());
  read_patiently([&] {
    if (const File held = hold_against_editors(path_); held.is_open()) require_rewritable(held, cells);
  });
}

void ArchiveWriter::add(const Launch& launch) {
  journal_->append(encode(launch));
  claim_.confirm();
  archive_.add(launch);
}

void ArchiveWriter::add(const RunRecord& record) {
  const uint64_t position = journal_->append(encode(record));
  claim_.confirm();  // So whoever takes over later finds this run.
  archive_.add(record.cell, {record.run, journal_, position}, record.is_replacement);
}

void ArchiveWriter::replace_hdf5() const {
  try {
    read_patiently([&] {
      const File held = hold_against_editors(path_);
      const auto edition = edition_of(held);
      const File file = start_successor();
      write_hdf5(archive_, file, claim_ / "archive", held);
      protect_successor(file);
      file.sync();
      if (edition_of(File(path_, O_RDONLY)) != edition) {
        throw ReadError(path_ + " keeps changing; close the program that is writing it", true);
      }
      replace_file(file, claim_ / "archive", path_);
    });
  } catch (...) {
    claim_.confirm();
    ::unlink((claim_ / "archive").c_str());
    throw;
  }
}

void ArchiveWriter::publish() const {
  try {
    replace_hdf5();
    copy_protection(path_, journal_->file());  // Its owner may have made the archive private meanwhile.
  } catch (const InputError& obstacle) {
    tell("warning: {}. The sweep goes on, and its runs are in the journal.", obstacle.what());
  }
}

void ArchiveWriter::finish() {
  if (journal_->has_records()) {
    sync();
    try {
      replace_hdf5();
    } catch (const InputError& obstacle) {
      throw std::runtime_error(obstacle.what());  // The work is done, so this is a failed write and not bad input.
    }
  }
  leave();
}

void ArchiveWriter::rewrite(Archive content) {
  // The journal is emptied first, or a kill would let it bring back the runs that the new content lacks.
  if (journal_->has_records()) {
    replace_hdf5();
    restart_journal();
  }
  std::swap(archive_, content);
  try {
    replace_hdf5();
  } catch (...) {
    std::swap(archive_, content);
    throw;
  }
  if (journal_->has_records() || !archive_.replacements.empty()) restart_journal();
}

void ArchiveWriter::finish_with(Archive content) {
  rewrite(std::move(content));
  leave();
}

void ArchiveWriter::leave() {
  if (!std::exchange(has_journal_, false)) return;
  // By way of the claim's folder, so that it fails if the journal is by now another writer's.
  if (archive_.replacements.empty()) ::rename(journal_path(path_).c_str(), (claim_ / "journal").c_str());
  // NFS keeps an open file, and so its folder. The descriptor stays valid, since another thread may be syncing.
  ::dup3(File("/dev/null", O_RDONLY).descriptor(), journal_->file().descriptor(), O_CLOEXEC);
  claim_.release();
}

}  // namespace rookery
