// Options that several commands share, with their readers.
#pragma once

#include "runner/cli/command.hpp"
#include "runner/cli/terminal.hpp"
#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/execute/launch.hpp"

namespace rookery::cli {

inline constexpr Option format_option{"format", "FORMAT", "text (the default), csv, json, markdown, latex or html"};
inline constexpr Option threads_option{"threads,j", "N", "Threads; the default is one a core"};
inline constexpr Option timeout_option{"timeout", "SECONDS", "A run of your own code that takes longer fails"};
inline constexpr Option redo_option{"redo", "LABELS", "Replace the stored runs of these algorithms"};
inline constexpr Option accept_option{"accept-changes", nullptr, "Take changed code for the same, and record that"};
inline constexpr Option quiet_option{"quiet,q", nullptr, "Show no progress"};

inline constexpr Option sweep_option{"sweep", "FILE",
                                     "Take the own algorithms, problems and plug-ins of this sweep file"};
inline constexpr Option no_lock_option{"no-lock", nullptr,
                                       "For a file system without locks; no other process may write the archive"};
inline constexpr Option dry_run_option{"dry-run", nullptr,
                                       "Check the sweep, count its runs, and estimate its time and size"};

/// From --plugin and --sweep.
commands::UsersCode code_of(const Arguments& arguments);
Format format_of(const Arguments& arguments);
/// What --algorithms, --problems, --dimensions, --seeds, --runs, --budget and --record state.
Block block_of(const Arguments& arguments);
/// From --output, --threads and the other flags that steer a sweep.
LaunchOptions launch_options_of(const Arguments& arguments);

/// Prints the tables, of which CSV and JSON have only the first, and then the notes and the summary on stderr.
Status show(const commands::Output& output, Format format = Format::text);

}  // namespace rookery::cli
