#include "runner/execute/launch.hpp"

#include <set>

#include "core/hash.hpp"
#include "runner/execute/cluster.hpp"
#include "runner/execute/session.hpp"
#include "runner/plan/memory.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/streams.hpp"

namespace rookery {
namespace {

Launch launch_of(const Plan& plan) {
  std::set<uint64_t> checksums;
  for (const PlannedCell& cell : plan.cells) checksums.insert(cell.instance->info().data_checksum);
  checksums.erase(0);
  Hash all;
  for (const uint64_t checksum : checksums) all.add(checksum);
  Launch launch = Launch::begin(plan.resolved_sweep);
  if (!checksums.empty()) launch.data_checksum = fmt::format("{:016x}", all.value());
  return launch;
}

void announce_other_builds(const Archive& archive, const Launch& now) {
  std::set<std::string> others;
  for (const auto& [id, earlier] : archive.launches) {
    if (!earlier.simd_target.empty()) others.insert(earlier.build());  // An import has none.
  }
  others.erase(now.build());
  if (others.empty()) return;
  tell("note: going on with {}; earlier runs are from {}. Each run's launch is in /runs and /provenance.", now.build(),
       join({others.begin(), others.end()}));
}

LaunchSummary launch_on_archive(const Plan& plan, const LaunchOptions& options) {
  ArchiveWriter writer(options.output, options.locks);
  const Revision revision(plan, writer.archive(), options.revision);
  for (const std::string& note : revision.notes()) tell("{}", note);
  if (revision.has_preparation()) writer.rewrite(revision.prepared(writer.archive()));
  std::vector<Task> tasks = missing_tasks(plan, writer.archive(), revision, options.shard);
  const size_t stored = writer.archive().run_count();
  if (tasks.empty() && stored > 0 && !revision.replaces_any()) {
    const RankService closed{[] { return Team{}; }, {}, [](const Launch&) {}};
    if (options.cluster != nullptr) serve_ranks(plan, options, closed, std::atomic<bool>(false));
    writer.finish();
    if (!options.quiet) tell("Nothing to do: {} has every run of this sweep.", options.output);
    return {};
  }
  std::vector<const CellKey*> cells;
  for (const PlannedCell& cell : plan.cells) cells.push_back(&cell);
  writer.prepare_for(cells);
  const Launch launch = launch_of(plan);
  announce_other_builds(writer.archive(), launch);
  if (!options.quiet) {
    tell("{} to do on {}{} ({}){}.", counted(tasks.size(), "run"),
         options.cluster != nullptr && options.cluster->size() > 1
             ? fmt::format("{} ranks, this one with ", options.cluster->size())
             : "",
         counted(options.thread_count(), "thread"), launch.simd_target,
         stored > 0 ? fmt::format("; {} has {} already", options.output, stored) : "");
  }
  RunSaver saver(writer, revision, launch);
  return Session(plan, std::move(tasks), options).run(saver, launch);
}

}  // namespace

size_t LaunchOptions::thread_count() const { return threads != 0 ? threads : usable_cores(); }

LaunchSummary launch(const Plan& plan, const LaunchOptions& options) {
  reserve_standard_streams();
  require_memory_for_runs(plan, options.thread_count());
  if (options.cluster == nullptr) return launch_on_archive(plan, options);
  LaunchSummary summary;
  if (options.cluster->rank() == 0) {
    summary = launch_on_archive(plan, options);
  } else {
    work_for_rank_zero(plan, options);
  }
  options.cluster->finish();
  return summary;
}

}  // namespace rookery
