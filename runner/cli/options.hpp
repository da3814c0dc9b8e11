// Options that several commands share, with their readers.
#pragma once

#include "runner/cli/command.hpp"
#include "runner/cli/terminal.hpp"
#include "runner/execute/launch.hpp"

namespace rookery::cli {

inline constexpr Option format_option{"format", "FORMAT", "text (the default), csv, json, markdown or latex"};
inline constexpr Option threads_option{"threads,j", "N", "Threads; the default is one a core"};
inline constexpr Option timeout_option{"timeout", "SECONDS", "A run of your own code that takes longer fails"};
inline constexpr Option quiet_option{"quiet,q", nullptr, "Show no progress"};

inline constexpr Option sweep_option{"sweep", "FILE", "Take the own problems and the plug-ins of this sweep file"};
inline constexpr Option no_lock_option{"no-lock", nullptr,
                                       "For a file system without locks; no other process may write the archive"};
inline constexpr Option dry_run_option{"dry-run", nullptr,
                                       "Check the sweep, count its runs, and estimate its time and size"};

/// The built-in algorithms and problems, with those of --plugin, of --sweep and of this sweep.
Catalog catalog_of(const Arguments& arguments, const Sweep& sweep = {});
Format format_of(const Arguments& arguments);
/// What --algorithms, --problems, --dimensions, --seeds, --runs and --budget state.
Block block_of(const Arguments& arguments);
/// From --threads, --quiet, --shard and --no-lock.
LaunchOptions launch_options_of(const Arguments& arguments, std::string output);

void describe_dry_run(const Plan& plan, const LaunchOptions& options);

}  // namespace rookery::cli
