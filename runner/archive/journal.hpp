#pragma once

#include "runner/archive/archive.hpp"
#include "runner/archive/encoding.hpp"
#include "runner/support/file.hpp"

namespace rookery {

/// The append-only file of finished runs: a line that names the format, then frames. A frame is a marker, the
/// record's length and CRC-32, and the record. Every record stands alone, so damage costs only the records it hits.
class Journal : public TraceSource, public std::enable_shared_from_this<Journal> {
 public:
  explicit Journal(File file, std::string archive = {}) : TraceSource(std::move(archive)), file_(std::move(file)) {}

  /// Adds every intact record to the archive, and reports damage between them.
  void replay(Archive& archive);

  /// After `replay`: puts a record behind the last intact one, and returns its position.
  uint64_t append(const std::string& record);
  /// After `replay`: copies the records to an empty file, and goes on there.
  void move_to(File file);
  bool has_records() const { return has_records_; }
  const File& file() const { return file_; }

 private:
  Trace read(const CellKey& cell, uint64_t position) override;

  struct Frame {
    Record record;
    uint64_t end;
  };
  std::optional<Frame> frame_at(uint64_t position, uint64_t size) const;
  uint64_t next_marker(uint64_t from, uint64_t size) const;

  File file_;
  uint64_t end_ = 0;
  bool has_records_ = false;
  bool tail_is_clean_ = false;
};

/// The journal of an archive; not open if there is none. Throws an InputError if it cannot be opened.
File open_journal(const std::string& archive, int flags);

}  // namespace rookery
