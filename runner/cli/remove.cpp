#include "runner/commands/remove.hpp"

#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status remove_runs(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  const commands::RemoveOptions options{arguments.operands[0], selection_of(arguments), arguments.has("dry-run"),
                                        !arguments.has("no-lock")};
  return show(commands::remove(options, monitor), format);
}

}  // namespace

Command remove_command() {
  return {"remove",
          "ARCHIVE [-a LABELS] [-p PROBLEMS] [-d DIMENSIONS]",
          1,
          1,
          "Take runs out of an archive",
          with_filters({{"dry-run", nullptr, "Only list what would go"}, format_option, no_lock_option}),
          R"(
The cells that pass all the filters go, and are listed.

Examples:
  rookery remove out.h5 -a mine --dry-run
  rookery remove out.h5 -p cec2013/f1-f5 -d 30
)",
          remove_runs};
}

}  // namespace rookery::cli
