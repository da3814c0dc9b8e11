#include "runner/archive/hdf5.hpp"

#include <fcntl.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>

#include "core/utf8.hpp"

namespace rookery::hdf5 {
namespace {

/// Smaller datasets go into their own header, which HDF5 checksums. Larger ones are deflated, which does too.
constexpr size_t largest_compact = 8192;
constexpr size_t chunk_bytes = size_t{1} << 18U;
constexpr size_t longest_attribute = size_t{1} << 15U;

/// After a failed write the library's clean-up at exit would write again, and crash. It can be turned off only before
/// the library starts, and even constants such as H5F_ACC_RDONLY start it. So this runs when the program is loaded.
[[gnu::constructor]] void forgo_clean_up_at_exit() { H5dont_atexit(); }

Handle file_access() {
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  Handle access(H5Pcreate(H5P_FILE_ACCESS));
  check(H5Pset_fapl_sec2(access));
  check(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_LATEST));
  check(H5Pset_file_locking(access, false, true));  // Readers must not stand in anyone's way.
  errno = 0;
  return access;
}

/// A simulator that inherited the descriptor would seem to be editing the archive.
Handle kept_from_children(Handle file) {
  void* descriptor = nullptr;
  check(H5Fget_vfd_handle(file, H5P_DEFAULT, &descriptor));
  ::fcntl(*static_cast<int*>(descriptor), F_SETFD, FD_CLOEXEC);
  return file;
}

/// Without time stamps, equal content gives equal bytes.
Handle timeless(hid_t kind) {
  Handle properties(H5Pcreate(kind));
  check(H5Pset_obj_track_times(properties, false));
  return properties;
}

template <class Result>
Result read_attribute(hid_t object, const char* name, hid_t type, Result result) {
  const htri_t exists = H5Aexists(object, name);
  check(exists);
  if (exists == 0) return {};
  const Handle attribute(H5Aopen(object, name, H5P_DEFAULT));
  const bool is_single = H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) == 1;
  return is_single && H5Aread(attribute, type, &result) >= 0 ? result : Result{};
}

}  // namespace

void check(int64_t result) {
  if (result < 0) throw Error(errno != 0 ? std::strerror(errno) : "the HDF5 library reported an error", errno);
}

Handle open_file(const std::string& path) {
  return kept_from_children(Handle(H5Fopen(path.c_str(), H5F_ACC_RDONLY, file_access())));
}

Handle open_file_afresh(const std::string& path) {
  const Handle access = file_access();
  check(H5Pset_fapl_stdio(access));  // Files are shared only within a driver.
  return Handle(H5Fopen(path.c_str(), H5F_ACC_RDONLY, access));
}

Handle create_file(const std::string& path) {
  const Handle access = file_access();
  check(H5Pset_libver_bounds(access, H5F_LIBVER_V18, H5F_LIBVER_V18));
  return kept_from_children(Handle(H5Fcreate(path.c_str(), H5F_ACC_TRUNC, timeless(H5P_FILE_CREATE), access)));
}

Handle edit_file(const std::string& path) {
  return kept_from_children(Handle(H5Fopen(path.c_str(), H5F_ACC_RDWR, file_access())));
}

bool has_child(hid_t parent, const std::string& name) {
  const htri_t exists = H5Lexists(parent, name.c_str(), H5P_DEFAULT);
  check(exists);
  return exists > 0;
}

Handle utf8_link() {
  Handle link(H5Pcreate(H5P_LINK_CREATE));
  check(H5Pset_char_encoding(link, H5T_CSET_UTF8));
  return link;
}

Handle require_group(hid_t parent, const std::string& name) {
  if (has_child(parent, name)) return Handle(H5Gopen2(parent, name.c_str(), H5P_DEFAULT));
  const Handle properties = timeless(H5P_GROUP_CREATE);
  check(H5Pset_attr_phase_change(properties, 64, 64));  // Keeps the parameters out of a heap of their own.
  return Handle(H5Gcreate2(parent, name.c_str(), utf8_link(), properties, H5P_DEFAULT));
}

std::vector<std::string> child_names(hid_t group) {
  std::vector<std::string> names;
  const auto collect = [](hid_t, const char* name, const H5L_info_t*, void* list) {
    static_cast<std::vector<std::string>*>(list)->emplace_back(name);
    return 0;
  };
  check(H5Literate(group, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect, &names));
  return names;
}

Handle text_type(size_t length) {
  Handle type(H5Tcopy(H5T_C_S1));
  check(H5Tset_size(type, std::max<size_t>(length, 1)));
  check(H5Tset_strpad(type, H5T_STR_NULLPAD));
  check(H5Tset_cset(type, H5T_CSET_UTF8));
  return type;
}

void write_attribute(hid_t object, const std::string& name, const Value& value) {
  const auto write = [&](hid_t type, const void* data) {
    const Handle space(H5Screate(H5S_SCALAR));
    check(H5Awrite(Handle(H5Acreate2(object, name.c_str(), type, space, H5P_DEFAULT, H5P_DEFAULT)), type, data));
  };
  if (const auto* text = std::get_if<std::string>(&value)) {
    write(text_type(shortened(*text, longest_attribute).size()), text->c_str());
  } else if (const auto* number = std::get_if<double>(&value)) {
    write(type_of(number), number);
  } else {
    write(H5T_NATIVE_UINT64, &std::get<uint64_t>(value));
  }
}

std::string read_text_attribute(hid_t object, const char* name) {
  using Text = std::array<char, 64>;
  return read_attribute(object, name, text_type(sizeof(Text) - 1), Text{}).data();
}

uint64_t read_count_attribute(hid_t object, const char* name) {
  return read_attribute(object, name, H5T_NATIVE_UINT64, uint64_t{0});
}

size_t Dataset::block_rows(size_t row_bytes) {
  return std::max<size_t>(chunk_bytes / std::max<size_t>(row_bytes, 1), 1);
}

Dataset::Dataset(hid_t parent, const char* name, hid_t type, size_t rows, size_t columns)
    : rows_(rows), columns_(columns) {
  const int rank = columns == 0 ? 1 : 2;
  const size_t row_bytes = H5Tget_size(type) * std::max<size_t>(columns, 1);
  const Handle properties = timeless(H5P_DATASET_CREATE);
  if (rows * row_bytes > largest_compact) {
    const hsize_t chunk[] = {std::min(rows, block_rows(row_bytes)), columns};
    check(H5Pset_chunk(properties, rank, chunk));
    check(H5Pset_shuffle(properties));
    check(H5Pset_deflate(properties, 1));
  } else if (rows > 0) {
    check(H5Pset_layout(properties, H5D_COMPACT));
  }
  const hsize_t shape[] = {rows, columns};
  const Handle space(H5Screate_simple(rank, shape, nullptr));
  handle_ = Handle(H5Dcreate2(parent, name, type, space, H5P_DEFAULT, properties, H5P_DEFAULT));
}

Dataset::Dataset(hid_t parent, const char* name) : handle_(H5Dopen2(parent, name, H5P_DEFAULT)) {
  const Handle space(H5Dget_space(handle_));
  const int rank = H5Sget_simple_extent_ndims(space);
  if (rank != 1 && rank != 2) throw Error(std::string(name) + " has the wrong shape");
  hsize_t shape[] = {0, 0};
  check(H5Sget_simple_extent_dims(space, shape, nullptr));
  rows_ = shape[0];
  columns_ = shape[1];
}

std::pair<Handle, Handle> Dataset::select(size_t first, size_t count) const {
  const hsize_t start[] = {first, 0};
  const hsize_t shape[] = {count, columns_};
  Handle stored(H5Dget_space(handle_));
  check(H5Sselect_hyperslab(stored, H5S_SELECT_SET, start, nullptr, shape, nullptr));
  return {Handle(H5Screate_simple(columns_ == 0 ? 1 : 2, shape, nullptr)), std::move(stored)};
}

void Dataset::write(size_t first, size_t count, hid_t type, const void* rows) {
  const auto [memory, stored] = select(first, count);
  check(H5Dwrite(handle_, type, memory, stored, H5P_DEFAULT, rows));
}

void Dataset::read(size_t first, size_t count, hid_t type, void* rows) const {
  const auto [memory, stored] = select(first, count);
  check(H5Dread(handle_, type, memory, stored, H5P_DEFAULT, rows));
}

}  // namespace rookery::hdf5
