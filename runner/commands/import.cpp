#include "runner/commands/import.hpp"

#include "runner/archive/merge.hpp"
#include "runner/archive/writer.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {

Output import_results(const ImportOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  Archive imported = read_results(File::to_read(options.file), catalog_of(options.code), options.rules);
  Launch launch = Launch::for_change("");
  launch.sweep = "# imported from " + printable(options.file);
  imported.add(launch);
  size_t failures = 0;
  for (auto& [key, cell] : imported.cells) {
    for (auto& [seed, run] : cell.runs) {
      run.launch = launch.id;
      failures += run.failed() ? 1 : 0;
    }
  }

  ArchiveWriter writer(options.output, options.locks);
  Archive all = writer.archive();
  const size_t known = within("cannot import " + options.file, [&] { return merge_into(all, imported); });
  writer.finish_with(std::move(all));
  return {.summary = fmt::format("Imported {} in {} into {}; {} failed, {} there already.",
                                 counted(imported.run_count(), "run"), counted(imported.cells.size(), "cell"),
                                 options.output, failures, known)};
}

char parse_decimal_mark(std::string_view name) {
  if (name != "point" && name != "comma") refuse_unknown("decimal mark", name, {"point", "comma"});
  return name == "point" ? '.' : ',';
}

}  // namespace rookery::commands
