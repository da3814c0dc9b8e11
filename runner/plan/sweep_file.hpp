// Sweeps as TOML; docs/sweeps.md describes the keys.
#pragma once

#include <string_view>

#include "runner/plan/sweep.hpp"

namespace rookery {

/// Paths in the file are relative to its folder.
Sweep read_sweep_file(const std::string& path);
/// `path` names the text in messages.
Sweep parse_sweep(std::string_view text, const std::string& path);

/// A sweep file for the same runs.
std::string spell_sweep(const Sweep& sweep);

}  // namespace rookery
