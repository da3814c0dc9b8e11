#include "runner/support/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <random>

#include "runner/support/messages.hpp"
#include "runner/support/protection.hpp"

namespace rookery {

namespace fs = std::filesystem;

namespace {

/// False if only a write in place can keep the file what it is. It is then untouched.
bool write_by_renaming(const std::string& path, std::string_view content) {
  const std::string target = real_path(path);
  const bool exists = path_exists(target);
  if (!exists) make_folder(fs::path(target).parent_path());
  const std::string unfinished =
      beside(target, fmt::format(".rookery-{}-{:x}.tmp", ::getpid(), std::random_device{}()));
  const File file = File::create(unfinished, exists, path);
  if (!file.is_open() && exists && (errno == EACCES || errno == EPERM || errno == EROFS)) return false;
  if (!file.is_open()) fail_with_errno("cannot write " + path);
  try {
    file.write(content);
    if (!exists || prepare_successor(target, file).empty()) {
      replace_file(file, unfinished, target);
      return true;
    }
  } catch (...) {
    ::unlink(unfinished.c_str());
    throw;
  }
  ::unlink(unfinished.c_str());
  return false;
}

/// /dev/stdout and its like stand for a file that some process has open, and would go on using after a rename.
bool names_a_descriptor(const std::string& path) {
  return path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || path.starts_with("/proc/");
}

}  // namespace

void fail_to_read(const std::string& path) {
  const int cause = errno;
  throw ReadError(fmt::format("cannot read {}: {}", path, std::strerror(cause)), cause == ESTALE);
}

void fail_with_errno(const std::string& what) { throw std::runtime_error(what + ": " + std::strerror(errno)); }

File::File(const std::string& path, int flags) : name_(path) {
  descriptor_ = ::open(path.c_str(), flags | O_CLOEXEC, 0666);  // NOLINT: last, so that errno is its own.
}

File::~File() {
  if (is_open()) ::close(descriptor_);
}

File File::to_read(const std::string& path) {
  File file(path, O_RDONLY);
  if (!file.is_open() && errno == ESTALE) fail_to_read(path);
  if (!file.is_open()) refuse("cannot read {}: {}. Check the path", path, std::strerror(errno));
  if (S_ISDIR(file.status().st_mode)) refuse("{} is a folder; name a file", path);
  return file;
}

File File::standard_input() { return {::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "the input"}; }

File File::create(const std::string& path, bool is_private, std::string name) {
  constexpr int flags = O_RDWR | O_APPEND | O_CREAT | O_EXCL | O_CLOEXEC;
  return {::open(path.c_str(), flags, is_private ? 0600 : 0666), std::move(name)};
}

struct stat File::status() const {
  struct stat status{};
  if (::fstat(descriptor_, &status) != 0) fail_to_read(name_);
  return status;
}

std::string File::read_at(uint64_t offset, size_t count) const {
  std::string bytes(count, '\0');
  size_t done = 0;
  while (done < count) {
    const ssize_t got = ::pread(descriptor_, bytes.data() + done, count - done, static_cast<off_t>(offset + done));
    if (got == 0) break;
    if (got < 0 && errno != EINTR) fail_to_read(name_);
    if (got > 0) done += got;
  }
  bytes.resize(done);
  return bytes;
}

void File::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t put = ::write(descriptor_, bytes.data(), bytes.size());
    if (put < 0 && errno != EINTR) fail_with_errno("cannot write " + name_);
    if (put > 0) bytes.remove_prefix(put);
  }
}

void File::write_from(const File& source, uint64_t end, uint64_t first) const {
  constexpr uint64_t step = uint64_t{1} << 20U;
  for (uint64_t done = first; done < end; done += step) write(source.read_at(done, std::min(step, end - done)));
}

void File::sync() const {
  // EINVAL: this kind of file cannot be synced.
  if (::fsync(descriptor_) != 0 && errno != EINVAL) fail_with_errno("cannot write " + name_);
}

void sync_folder_of(const std::string& path) {
  const File folder(fs::absolute(path).parent_path(), O_RDONLY | O_DIRECTORY);
  if (folder.is_open()) folder.sync();
}

void replace_file(const File& file, const std::string& finished, const std::string& path) {
  file.sync();
  if (::rename(finished.c_str(), path.c_str()) != 0) fail_with_errno("cannot replace " + path);
  sync_folder_of(path);
}

void write_file(const std::string& path, std::string_view content) {
  require_writable(path);
  const bool is_stream = names_a_descriptor(path) || (path_exists(path) && !fs::is_regular_file(path));
  if (!is_stream && write_by_renaming(path, content)) return;
  const File file(path, O_WRONLY | (is_stream ? O_APPEND : O_TRUNC));
  if (!file.is_open()) fail_with_errno("cannot write " + path);
  file.write(content);
  if (!is_stream) file.sync();
}

// A file that cannot be examined for the moment must not pass for absent, and be written over.
bool path_exists(const std::string& path) {
  return ::access(path.c_str(), F_OK) == 0 || errno == ESTALE || errno == EIO;
}

std::string real_path(const std::string& path) {
  if (path.empty()) refuse("a file name is empty; give one");
  std::error_code error;
  fs::path resolved = fs::absolute(path);
  // weakly_canonical does not follow a link to a file that is yet to be made.
  for (int hops = 0; hops < 16 && fs::is_symlink(resolved, error); ++hops) {
    resolved = resolved.parent_path() / fs::read_symlink(resolved);
  }
  // The last step is no link now, and a file that is being replaced may be stale.
  const fs::path name = resolved.filename();
  const bool is_plain = !name.empty() && name != "." && name != ".." && !fs::is_symlink(resolved, error);
  resolved =
      is_plain ? fs::weakly_canonical(resolved.parent_path(), error) / name : fs::weakly_canonical(resolved, error);
  if (error) refuse("cannot use the path {}: {}", path, error.message());
  return resolved;
}

std::string beside(const std::string& file, const std::string& path) { return fs::path(file).parent_path() / path; }

void make_folder(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) refuse("cannot make the folder {}: {}. Choose another place", path, error.message());
}

TemporaryFolder::TemporaryFolder() : path_(fs::temp_directory_path() / "rookery-XXXXXX") {
  if (::mkdtemp(path_.data()) == nullptr) fail_with_errno("cannot make a temporary folder");
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace rookery
