// The few things that archives need from the HDF5 C API.
#pragma once

#include <hdf5.h>

#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace rookery::hdf5 {

/// A call into the library failed. The message is the system's cause, if there is one.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message, int number = 0) : std::runtime_error(message), cause(number) {}
  int cause;  ///< The value of errno, or 0.
};

void check(int64_t result);

/// Owns an identifier of any kind.
class Handle {
 public:
  Handle() = default;
  explicit Handle(hid_t id) : id_(id) { check(id); }
  Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, H5I_INVALID_HID)) {}
  Handle& operator=(Handle&& other) noexcept {
    std::swap(id_, other.id_);
    return *this;
  }
  ~Handle() {
    if (id_ >= 0) H5Idec_ref(id_);
  }

  /// Closing a dataset or a file writes, and so can fail.
  void close() { check(H5Idec_ref(std::exchange(id_, H5I_INVALID_HID))); }
  operator hid_t() const { return id_; }

 private:
  hid_t id_ = H5I_INVALID_HID;
};

Handle open_file(const std::string& path);
/// The library serves a file that the process has open already from its caches, which miss what an editor has done
/// since. This opening shares nothing with those of `open_file`, and must be brief for the same reason.
Handle open_file_afresh(const std::string& path);
Handle create_file(const std::string& path);
Handle edit_file(const std::string& path);
/// The properties of a link whose name is UTF-8.
Handle utf8_link();
/// Opens or creates a child group.
Handle require_group(hid_t parent, const std::string& name);
bool has_child(hid_t parent, const std::string& name);
std::vector<std::string> child_names(hid_t group);

using Value = std::variant<uint64_t, double, std::string>;

Handle text_type(size_t length);
void write_attribute(hid_t object, const std::string& name, const Value& value);
/// Empty, or 0, if there is no such attribute.
std::string read_text_attribute(hid_t object, const char* name);
uint64_t read_count_attribute(hid_t object, const char* name);

/// A dataset of one or two dimensions, read and written in blocks of rows.
class Dataset {
 public:
  /// `columns` is 0 for one dimension.
  Dataset(hid_t parent, const char* name, hid_t type, size_t rows, size_t columns);
  Dataset(hid_t parent, const char* name);

  size_t rows() const { return rows_; }
  size_t columns() const { return columns_; }
  Handle type() const { return Handle(H5Dget_type(handle_)); }

  void write(size_t first, size_t count, hid_t type, const void* rows);
  void read(size_t first, size_t count, hid_t type, void* rows) const;
  void close() { handle_.close(); }

  /// The rows of a compressed chunk, which is the best number to move at once.
  static size_t block_rows(size_t row_bytes);

 private:
  std::pair<Handle, Handle> select(size_t first, size_t count) const;

  Handle handle_;
  size_t rows_ = 0;
  size_t columns_ = 0;
};

inline hid_t type_of(const double* /*kind*/) { return H5T_NATIVE_DOUBLE; }
inline hid_t type_of(const uint64_t* /*kind*/) { return H5T_NATIVE_UINT64; }

}  // namespace rookery::hdf5
