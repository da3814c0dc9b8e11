#pragma once

#include <sys/stat.h>

#include <string>
#include <string_view>
#include <utility>

#include "core/error.hpp"
#include "core/numbers.hpp"

namespace rookery {

/// Throws a std::runtime_error that ends with the cause in errno.
[[noreturn]] void fail_with_errno(const std::string& what);

/// A file could not be read, though it might be if it were opened again.
class ReadError : public InputError {
 public:
  ReadError(const std::string& message, bool stale) : InputError(message), is_stale(stale) {}
  bool is_stale;  ///< The file was replaced: NFS does not keep the old one for the readers on other nodes.
};

/// Throws a ReadError that ends with the cause in errno.
[[noreturn]] void fail_to_read(const std::string& path);

/// An open file descriptor, or none.
class File {
 public:
  File() = default;
  File(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}
  /// On failure the file is not open and errno says why.
  File(const std::string& path, int flags);
  File(File&& other) noexcept { *this = std::move(other); }
  File& operator=(File&& other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    std::swap(name_, other.name_);
    return *this;
  }
  ~File();

  /// Throws an InputError if the file cannot be read.
  static File to_read(const std::string& path);
  static File standard_input();
  /// A new file to read and append to, which messages call `name`. On failure it is not open and errno says why.
  static File create(const std::string& path, bool is_private, std::string name);

  bool is_open() const { return descriptor_ >= 0; }
  int descriptor() const { return descriptor_; }
  const std::string& name() const { return name_; }
  struct stat status() const;
  uint64_t size() const { return status().st_size; }

  /// Fewer bytes come back only at the end of the file.
  std::string read_at(uint64_t offset, size_t count) const;
  void write(std::string_view bytes) const;
  /// Writes the bytes of another file from `first` up to `end`.
  void write_from(const File& source, uint64_t end, uint64_t first = 0) const;
  void sync() const;

 private:
  int descriptor_ = -1;
  std::string name_;
};

/// Makes the creation, renaming or removal of `path` survive a power cut.
void sync_folder_of(const std::string& path);
/// Syncs `file` and renames it from `finished` to `path`, so that readers see the old file or the new one, whole.
void replace_file(const File& file, const std::string& finished, const std::string& path);
/// Writes a whole file, and makes its folder if need be. The outcome is that of a plain write; wherever `replace_file`
/// can give it, a failure leaves the old content. Throws an InputError if the file is protected.
void write_file(const std::string& path, std::string_view content);

bool path_exists(const std::string& path);
/// Absolute, with symbolic links followed; the file need not exist.
std::string real_path(const std::string& path);
/// `path` as seen from the folder that holds `file`.
std::string beside(const std::string& file, const std::string& path);
/// Throws an InputError if the folder neither exists nor can be made.
void make_folder(const std::string& path);

/// A fresh folder that goes away, with its content, at the end of the scope.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::string& path() const { return path_; }
  std::string operator/(const std::string& name) const { return path_ + "/" + name; }

 private:
  std::string path_;
};

}  // namespace rookery
