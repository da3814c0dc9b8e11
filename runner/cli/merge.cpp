#include <sys/resource.h>

#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/commands/merge.hpp"

namespace rookery::cli {
namespace {

/// Every input stays open until its curves are copied.
void allow_many_open_files() {
  rlimit files{};
  if (::getrlimit(RLIMIT_NOFILE, &files) != 0) return;
  files.rlim_cur = files.rlim_max;
  ::setrlimit(RLIMIT_NOFILE, &files);
}

Status merge(const Arguments& arguments, const Monitor& monitor) {
  allow_many_open_files();
  return show(commands::merge(
      {arguments.operands, arguments.required("output"), !arguments.has("no-lock"), arguments.has("accept-changes")},
      monitor));
}

}  // namespace

Command merge_command() {
  return {"merge",
          "ARCHIVE... -o ARCHIVE [options]",
          1,
          std::numeric_limits<size_t>::max(),
          "Join archives, such as the shards of a sweep",
          {{"output,o", "FILE", "If it exists, its runs are kept and joined too"}, accept_option, no_lock_option},
          R"(
Exact duplicates are dropped, and runs that conflict are refused.

Example:
  rookery merge shard-*.h5 -o all.h5
)",
          merge};
}

}  // namespace rookery::cli
