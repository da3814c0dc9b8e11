#include "runner/commands/rename.hpp"

#include <algorithm>

#include "runner/archive/merge.hpp"
#include "runner/archive/selection.hpp"
#include "runner/archive/writer.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

using Kind = RenameOptions::Kind;

bool is_built_in_suite(const std::string& problem) {
  const Catalog catalog;
  return std::ranges::count(catalog.suites(), lower_case(suite_of(problem)), &Suite::name) > 0;
}

std::vector<const StoredCell*> cells_to_rename(const Archive& archive, const RenameOptions& options) {
  if (options.kind == Kind::algorithm) {
    std::vector<const StoredCell*> cells = select_cells(archive, {.algorithms = {options.old_name}});
    const auto has_the_name = [&](const StoredCell* cell) {
      return lower_case(cell->algorithm).starts_with(lower_case(options.old_name));
    };
    if (!std::ranges::all_of(cells, has_the_name))
      refuse("{} is a list; rename one algorithm at a time", in_quotes(options.old_name));
    return cells;
  }
  std::vector<const StoredCell*> cells = select_cells(archive, {.problems = {options.old_name}});
  const std::string example = cells.front()->problem;
  std::erase_if(cells,
                [&](const StoredCell* cell) { return lower_case(cell->problem) != lower_case(options.old_name); });
  if (cells.empty())
    refuse("{} is not one problem; give its whole name, as in {}", in_quotes(options.old_name), example);
  if (is_built_in_suite(options.new_name) && !std::ranges::all_of(cells, &Cell::is_imported)) {
    refuse("these runs were not made on {}, and would pass for its runs; choose a name that is not built in",
           printable(options.new_name));
  }
  return cells;
}

StoredCell renamed(StoredCell cell, const RenameOptions& options) {
  cell.stored_as = CellKey(cell);
  (options.kind == Kind::algorithm ? cell.algorithm : cell.problem)
      .replace(0, options.old_name.size(), options.new_name);
  return cell;
}

}  // namespace

Output rename(const RenameOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  check_label(options.new_name);
  require_archive(options.archive);
  ArchiveWriter writer(options.archive, options.locks);
  const std::vector<const StoredCell*> cells = cells_to_rename(writer.archive(), options);
  const std::string what = fmt::format("{} to {}", describe_cells(cells), options.new_name);
  Archive others = writer.archive();
  Archive moved;
  for (const StoredCell* cell : cells) {
    if (others.replacements.contains(*cell))
      refuse("{} has an unfinished --redo; complete it first, or remove the cell", cell->describe());
    StoredCell successor = renamed(*cell, options);
    moved.cells.emplace(CellKey(successor), std::move(successor));
    others.cells.erase(*cell);
  }
  for (const auto& [key, cell] : moved.cells) {
    if (others.cells.contains(key))
      refuse("the archive has {} already; remove that first, or choose another name", key.describe());
  }
  within("cannot rename " + printable(options.old_name), [&] { return merge_into(others, moved); });
  others.add(Launch::for_change("renamed " + what));
  writer.finish_with(std::move(others));
  return {.summary = fmt::format("Renamed {}.", what)};
}

}  // namespace rookery::commands
