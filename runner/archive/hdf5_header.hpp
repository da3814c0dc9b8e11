// A look at the bytes of objects that a newer HDF5 wrote and this one cannot open. Copying the file carries them, so
// all that matters is whether they hold references, which might have to follow a dataset that moves.
#pragma once

#include <vector>

#include "runner/support/file.hpp"

namespace rookery::hdf5 {

/// Whether the type of the dataset at `address` may contain a reference. In doubt it is true.
bool may_hold_references(const File& file, uint64_t address);

/// The attributes of the object at `address` that may contain a reference. An empty name stands for unknown ones.
std::vector<std::string> attributes_with_references(const File& file, uint64_t address);

}  // namespace rookery::hdf5
