#include "runner/commands/remove.hpp"

#include <algorithm>

#include "runner/archive/writer.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

Table table_of_removed(const std::vector<const StoredCell*>& cells) {
  Table table{.columns = {"algorithm", "problem", "dimension", "runs"}};
  for (const StoredCell* cell : cells)
    table.rows.push_back({cell->algorithm, cell->problem, cell->dimension, uint64_t{cell->runs.size()}});
  return table;
}

Archive without(Archive archive, const std::vector<const StoredCell*>& cells) {
  for (const StoredCell* cell : cells) {
    archive.cells.erase(*cell);
    archive.replacements.erase(*cell);
  }
  std::set<std::string> labels;
  for (const auto& [key, cell] : archive.cells) labels.insert(key.algorithm);
  std::erase_if(archive.replacements, [&](const auto& entry) { return !labels.contains(entry.first.algorithm); });
  archive.add(Launch::for_change("removed " + describe_cells(cells)));
  return archive;
}

}  // namespace

Output remove(const RemoveOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const Selection& selection = options.selection;
  if (selection.algorithms.empty() && selection.problems.empty() && selection.dimensions.empty())
    refuse("nothing is chosen; say what to remove with -a, -p or -d");
  require_archive(options.archive);
  std::optional<ArchiveWriter> writer;
  const Archive archive =
      options.is_dry ? Archive::open(options.archive) : writer.emplace(options.archive, options.locks).archive();
  const std::vector<const StoredCell*> cells = select_cells(archive, selection);
  if (writer) writer->finish_with(without(archive, cells));
  return {.tables = {{"removed", table_of_removed(cells)}},
          .summary = fmt::format("{} {} from {}.", options.is_dry ? "This would remove" : "Removed",
                                 describe_cells(cells), options.archive)};
}

}  // namespace rookery::commands
