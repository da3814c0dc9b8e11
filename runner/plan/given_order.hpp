#pragma once

#include "runner/archive/archive.hpp"

namespace rookery {

/// The labels of an archive, grouped by the launch that brought them, each group in the order of its sweep.
std::vector<std::vector<std::string>> labels_as_given(const Archive& archive);

}  // namespace rookery
