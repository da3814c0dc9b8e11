#include "runner/commands/merge.hpp"

#include "runner/archive/merge.hpp"
#include "runner/archive/writer.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {

Output merge(const MergeOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  for (const std::string& path : options.archives) require_archive(path);
  ArchiveWriter writer(options.output, options.locks);
  Archive all = writer.archive();
  size_t duplicates = 0;
  for (const std::string& path : options.archives) {
    // A shard that was killed before its first publish is only a journal, and a shell pattern finds it by that name.
    Archive part = Archive::open(path.ends_with(".journal") ? path.substr(0, path.rfind('.')) : path);
    if (options.accepts_changes) accept_changes(part, all);
    if (!part.replacements.empty()) tell("note: {} has an unfinished --redo; its old runs are taken.", path);
    duplicates += within("cannot merge " + path, [&] { return merge_into(all, part); });
  }
  const size_t runs = all.run_count();
  writer.finish_with(std::move(all));
  return {.summary = fmt::format("{} has {}; {} dropped.", options.output, counted(runs, "run"),
                                 counted(duplicates, "duplicate"))};
}

}  // namespace rookery::commands
