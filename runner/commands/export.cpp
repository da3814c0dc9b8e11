#include "runner/commands/export.hpp"

#include <algorithm>

#include "runner/analysis/cautions.hpp"
#include "runner/exchange/export.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {

Output export_results(const ExportOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  std::map<std::string, std::function<Exporter>> exporters = {
      {"csv", export_csv}, {"cec", export_cec}, {"ioh", export_ioh}, {"coco", export_coco}};
  for (const char* protocol : {"cec2006", "cec2019", "cec2024", "cec2025", "cec2026", "realworld"})
    exporters[protocol] = std::bind_front(export_entry, std::string(protocol));
  const std::string kind = lower_case(options.kind);
  std::vector<std::string> known;
  for (const auto& [name, exporter] : exporters) known.push_back(name);
  if (!exporters.contains(kind)) refuse_unknown("kind of export", kind, known);
  const Archive archive = Archive::open(options.archive);
  const Cells cells = select_cells(archive, options.selection);
  Output output{.notes = exporters.at(kind)(cells, options.folder), .summary = "Wrote " + options.folder};
  std::ranges::copy(cautions_on(cells), std::back_inserter(output.notes));
  return output;
}

}  // namespace rookery::commands
