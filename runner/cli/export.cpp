#include "runner/commands/export.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status export_results(const Arguments& arguments, const Monitor& monitor) {
  return show(commands::export_results(
      {arguments.operands[0], arguments.required("to"), arguments.required("output"), selection_of(arguments)},
      monitor));
}

}  // namespace

Command export_command() {
  return {"export",
          "ARCHIVE --to KIND -o FOLDER [options]",
          1,
          1,
          "Write results for other tools",
          with_filters({{"to", "KIND", "csv (tidy tables), cec (competition files), ioh (IOHprofiler) or coco"},
                        {"output,o", "FOLDER", "Files of the same names are replaced"}}),
          R"(
The kinds cec2006, cec2019, cec2024, cec2025, cec2026 and realworld write the files of an entry to that competition.

Examples:
  rookery export out.h5 --to coco -o exdata
  rookery export entry.h5 --to cec2026 -a my_de -o entry
)",
          export_results};
}

}  // namespace rookery::cli
