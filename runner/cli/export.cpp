#include "runner/exchange/export.hpp"

#include <algorithm>

#include "runner/analysis/cautions.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

Status export_results(const Arguments& arguments) {
  const std::map<std::string, Exporter*> exporters = {
      {"csv", export_csv}, {"cec", export_cec}, {"ioh", export_ioh}, {"coco", export_coco}};
  const std::string kind = lower_case(arguments.required("to"));
  if (!exporters.contains(kind)) refuse_unknown("kind of export", kind, {"csv", "cec", "ioh", "coco"});
  const std::string folder = arguments.required("output");
  const Archive archive = Archive::open(arguments.operands[0]);
  const Cells cells = cells_of(arguments, archive);
  std::vector<std::string> notes = exporters.at(kind)(cells, folder);
  std::ranges::copy(cautions_on(cells), std::back_inserter(notes));
  for (const std::string& note : notes) tell("note: {}", printable(note));
  tell("Wrote {}", folder);
  return done;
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
