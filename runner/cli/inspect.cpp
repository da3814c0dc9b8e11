#include "runner/commands/inspect.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

Status inspect(const Arguments& arguments, const Monitor& monitor) {
  using View = commands::InspectOptions::View;
  if (arguments.options.count("runs") + arguments.options.count("best") + arguments.options.count("launches") +
          arguments.options.count("series") >
      1)
    refuse("choose one of --runs, --best, --launches and --series");
  const Format format = format_of(arguments);
  commands::InspectOptions options{arguments.operands[0]};
  if (arguments.has("runs")) options.view = View::runs;
  if (arguments.has("best")) options.view = View::best;
  if (arguments.has("launches")) options.view = View::launches;
  if (arguments.has("series")) options.view = View::series;
  options.is_for_print = format == Format::latex || format == Format::html;
  return show(commands::inspect(options, monitor), format);
}

}  // namespace

Command inspect_command() {
  return {"inspect",
          "ARCHIVE [options]",
          1,
          1,
          "Show what an archive holds, also while its sweep runs",
          {{"runs", nullptr, "A row per run, not per cell"},
           {"best", nullptr, "Each cell's best point, with its constraints"},
           {"launches", nullptr, "A row per launch: the provenance"},
           {"series", nullptr, "A row per value of each recorded series"},
           format_option},
          R"(
Examples:
  rookery inspect out.h5
  rookery inspect out.h5 --runs --format csv > runs.csv
)",
          inspect};
}

}  // namespace rookery::cli
