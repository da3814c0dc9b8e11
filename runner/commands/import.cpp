#include "runner/commands/import.hpp"

#include <algorithm>

#include "runner/archive/merge.hpp"
#include "runner/archive/writer.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {

Output import_results(const ImportOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  importing::Imported found = importing::read_results(options.paths, catalog_of(options.code), options.rules);
  Archive& imported = found.archive;
  const std::string source = printable(options.paths.front()) + (options.paths.size() > 1 ? " and others" : "");
  Launch launch = Launch::for_change("");
  launch.sweep = "# imported from " + printable(join(options.paths));
  imported.add(launch);
  size_t failures = 0;
  for (auto& [key, cell] : imported.cells) {
    for (auto& [seed, run] : cell.runs) {
      run.launch = launch.id;
      failures += run.failed() ? 1 : 0;
    }
  }

  const size_t means = std::ranges::count_if(imported.all_cells(), &Cell::is_summary);
  std::vector<std::string> kinds;
  if (means < imported.cells.size()) kinds.push_back(counted(imported.run_count() - means, "run"));
  if (means > 0) kinds.push_back(counted(means, "published mean"));
  const std::string content = fmt::format("{} in {}", join(kinds, " and "), counted(imported.cells.size(), "cell"));
  const auto add_to = [&](Archive& all) {
    return within("cannot import " + source, [&] { return merge_into(all, imported); });
  };
  if (options.is_dry) {
    Archive all = !options.output.empty() && archive_exists(options.output) ? Archive::open(options.output) : Archive{};
    const size_t known = add_to(all);
    return {.tables = {{"reading", std::move(found.reading)}},
            .summary = fmt::format("Would import {}; {} failed, {} there already. Nothing was written.", content,
                                   failures, known)};
  }
  ArchiveWriter writer(options.output, options.locks);
  Archive all = writer.archive();
  const size_t known = add_to(all);
  writer.finish_with(std::move(all));
  return {.summary = fmt::format("Imported {} into {}; {} failed, {} there already.", content, options.output, failures,
                                 known)};
}

char parse_decimal_mark(std::string_view name) {
  if (name != "point" && name != "comma") refuse_unknown("decimal mark", name, {"point", "comma"});
  return name == "point" ? '.' : ',';
}

}  // namespace rookery::commands
