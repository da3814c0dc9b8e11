#pragma once

#include "runner/archive/archive.hpp"

namespace rookery {

/// Adds the runs and launches of `other`, with the same outcome in any order. Of exact duplicates the earliest stays,
/// and a finished run replaces a failed one. Returns the number of duplicates; throws an InputError for a conflict.
size_t merge_into(Archive& archive, const Archive& other);

/// Takes the users' code behind `other` for that behind `archive`, and records this in its provenance.
void accept_changes(Archive& other, const Archive& archive);

}  // namespace rookery
