#include "runner/archive/journal.hpp"

#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstring>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr std::string_view format_line = "rookery journal 2\n";
constexpr std::string_view line_of_format_1 = "rookery journal 1\n";
constexpr std::string_view any_format = "rookery journal ";
constexpr std::string_view marker = "\xa7RK\x01";
constexpr size_t largest_record = size_t{1} << 26U;

struct FrameHead {
  char marker[4];
  uint32_t length;
  uint32_t checksum;
};

uint32_t crc_of(std::string_view bytes) {
  return static_cast<uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

}  // namespace

std::optional<Journal::Frame> Journal::frame_at(uint64_t position, uint64_t size) const {
  FrameHead head{};
  const std::string head_bytes = file_.read_at(position, sizeof head);
  if (head_bytes.size() < sizeof head || !head_bytes.starts_with(marker)) return std::nullopt;
  std::memcpy(&head, head_bytes.data(), sizeof head);
  const uint64_t end = position + sizeof head + head.length;
  if (head.length > largest_record || end > size) return std::nullopt;
  const std::string bytes = file_.read_at(position + sizeof head, head.length);
  auto record = crc_of(bytes) == head.checksum ? decode(bytes) : std::nullopt;
  if (!record) return std::nullopt;
  return Frame{std::move(*record), end};
}

uint64_t Journal::next_marker(uint64_t from, uint64_t size) const {
  constexpr size_t step = 4096;
  for (; from < size; from += step) {
    const size_t found = file_.read_at(from, step + marker.size()).find(marker);
    if (found != std::string::npos) return from + found;
  }
  return size;
}

void Journal::replay(Archive& archive) {
  const uint64_t size = file_.size();
  std::string start = file_.read_at(0, format_line.size());
  if (line_of_format_1.starts_with(start)) start = format_line.substr(0, start.size());  // Records name their format.
  if (start.starts_with(any_format) && !format_line.starts_with(start)) {
    refuse("{} is a journal in a newer format; open it with a newer Rookery", file_.name());
  }
  end_ = start == format_line ? start.size() : 0;

  uint64_t damaged = 0;
  for (uint64_t position = end_; position < size;) {
    const auto frame = frame_at(position, size);
    if (!frame) {
      position = next_marker(position + 1, size);
      continue;
    }
    if (const auto* run = std::get_if<RunRecord>(&frame->record)) {
      within(file_.name() + " does not belong to its archive; move one of them away",
             [&] { archive.add(run->cell, {run->run, shared_from_this(), position}, run->is_replacement); });
    } else {
      archive.add(std::get<Launch>(frame->record));
    }
    damaged += position - end_;
    position = end_ = frame->end;
    has_records_ = true;
  }

  // A power cut during the first write can leave a part of the format line, or zeros.
  const bool torn = format_line.starts_with(start) || start.find_first_not_of('\0') == std::string::npos;
  if (!has_records_ && !torn) refuse("{} is not a Rookery journal; move it away", file_.name());
  if (damaged > 0) {
    tell("warning: {} has {} damaged. Its intact records are kept; running the sweep again redoes the lost runs.",
         file_.name(), counted(damaged, "byte"));
  }
}

uint64_t Journal::append(const std::string& record) {
  if (!tail_is_clean_ && ::ftruncate(file_.descriptor(), static_cast<off_t>(end_)) != 0) {
    fail_with_errno("cannot write " + file_.name());
  }
  FrameHead head{{}, static_cast<uint32_t>(record.size()), crc_of(record)};
  marker.copy(head.marker, marker.size());
  std::string bytes(end_ == 0 ? format_line : "");
  const uint64_t position = end_ + bytes.size();
  bytes.append(reinterpret_cast<const char*>(&head), sizeof head).append(record);

  tail_is_clean_ = false;
  file_.write(bytes);
  tail_is_clean_ = has_records_ = true;
  end_ += bytes.size();
  return position;
}

void Journal::move_to(File file) {
  // An older release must refuse the journal, and not take the records that follow for damage.
  const bool is_older = end_ > 0 && file_.read_at(0, format_line.size()) == line_of_format_1;
  if (is_older) file.write(format_line);
  file.write_from(file_, end_, is_older ? format_line.size() : 0);
  file_ = std::move(file);
}

File open_journal(const std::string& archive, int flags) {
  File journal(journal_path(archive), flags);
  if (journal.is_open() || errno == ENOENT || errno == ENOTDIR) return journal;
  if (errno == ESTALE) fail_to_read(journal.name());
  refuse("cannot open {}: {}. It may hold runs of the archive; check its permissions", journal.name(),
         std::strerror(errno));
}

Trace Journal::read(const CellKey& cell, uint64_t position) {
  auto frame = frame_at(position, end_);
  auto* const run = frame ? std::get_if<RunRecord>(&frame->record) : nullptr;
  if (run == nullptr) {
    throw ReadError(fmt::format("a run of {} has changed in {}; run the command again", cell.describe(), file_.name()),
                    false);
  }
  return std::move(run->trace);
}

}  // namespace rookery
