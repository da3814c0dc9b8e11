// An archive as an HDF5 file; docs/archive.md describes the layout.
#pragma once

#include "runner/archive/archive.hpp"
#include "runner/archive/hdf5.hpp"
#include "runner/support/file.hpp"

namespace rookery {

/// Throws an InputError that says what is wrong with the file. `real` is its path from any working folder.
Archive read_hdf5(const std::string& path, const std::string& real);
void require_known_format(hid_t file, const std::string& path);
/// Throws the ReadError that explains a failure to read the archive.
[[noreturn]] void fail_to_read(const std::string& path, const hdf5::Error& error);

/// Fills the empty `file`, which lies at `path`. What users added to `predecessor`, if that is open, is carried over;
/// an InputError says what cannot be.
void write_hdf5(const Archive& archive, const File& file, const std::string& path, const File& predecessor);
/// Throws the InputError that `write_hdf5` would, for an archive that has gained these cells.
void require_rewritable(const File& predecessor, const std::vector<const CellKey*>& cells);

/// What Rookery attaches to a cell's group.
std::vector<std::pair<std::string, hdf5::Value>> attributes_of(const Cell& cell);
/// The groups from the root down to a cell's curves.
std::vector<std::string> curves_path(const CellKey& cell);

}  // namespace rookery
