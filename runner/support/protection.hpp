// Who may read and write a file. A file that takes another's place by renaming must be given these by hand.
#pragma once

#include "runner/support/file.hpp"

namespace rookery {

/// Throws an InputError if `path` is a folder, or a file that a plain write could not change.
void require_writable(const std::string& path);

/// Gives `file` the owner, group, extended attributes, access control list and mode of the file `model`. Returns the
/// first of these that could not be given, such as "its owner", or nothing. After a failure it opens `file` to nobody.
std::string copy_protection(const std::string& model, const File& file);

/// Why renaming another file to `path` would not do what a plain write does, or nothing. `successor` is the other
/// file, and gets the protection of `path`.
std::string prepare_successor(const std::string& path, const File& successor);

}  // namespace rookery
