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
Example:
  rookery export out.h5 --to coco -o exdata
)",
          export_results};
}

}  // namespace rookery::cli
