#include "runner/commands/run.hpp"

#include <algorithm>

#include "runner/analysis/cautions.hpp"
#include "runner/commands/stats.hpp"
#include "runner/execute/estimate.hpp"
#include "runner/execute/schedule.hpp"
#include "runner/plan/given_order.hpp"
#include "runner/plan/memory.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

Sweep sweep_of(const RunOptions& options) {
  Sweep sweep{{Block{}}};
  if (!options.sweep_file.empty()) sweep = read_sweep_file(options.sweep_file);
  if (!options.sweep_text.empty()) sweep = parse_sweep(options.sweep_text, "the sweep");
  for (Block& block : sweep.blocks) block.override_with(options.block);
  return sweep;
}

/// What the tables will say about the user's own algorithms and problems, so that it is heard at once.
std::vector<std::string> cautions_for_user(const Plan& plan, const std::string& path) {
  if (std::ranges::none_of(plan.cells, &PlannedCell::has_users_code)) return {};
  const Archive archive = Archive::open(path);
  std::vector<const StoredCell*> cells;
  for (const PlannedCell& cell : plan.cells) {
    if (cell.has_users_code() && archive.find(cell) != nullptr) cells.push_back(archive.find(cell));
  }
  return cautions_on(cells);
}

/// The outcome of a competition, among the algorithms of this sweep.
std::vector<NamedTable> standings_of(const Plan& plan, const std::string& path, const Monitor& monitor) {
  std::set<std::string> labels;
  std::set<std::string> problems;
  std::set<uint64_t> dimensions;
  for (const PlannedCell& cell : plan.cells) {
    labels.insert(cell.algorithm);
    problems.insert(cell.problem);
    dimensions.insert(cell.dimension);
  }
  StatsOptions options;
  options.tables = {"scores"};
  options.analysis.archive = path;
  Selection& selection = options.analysis.selection;
  selection = {{}, {problems.begin(), problems.end()}, {dimensions.begin(), dimensions.end()}};
  for (const std::vector<std::string>& given : labels_as_given(Archive::open(path)))
    std::ranges::copy_if(given, std::back_inserter(selection.algorithms),
                         [&](const auto& label) { return labels.contains(label); });
  return stats(options, monitor).tables;
}

}  // namespace

Output run(const RunOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const Sweep sweep = sweep_of(options);
  LaunchOptions how = options.launch;
  if (how.output.empty()) how.output = sweep.output;
  if (how.threads == 0) how.threads = sweep.threads;
  if (how.timeout == infinity) how.timeout = sweep.timeout;

  const Catalog catalog = catalog_of(options.code, sweep);
  const Plan plan = make_plan(sweep, catalog);
  if (options.is_dry) return dry_run(plan, how);
  if (how.output.empty()) refuse("no archive is named; add -o results.h5, or in a file output = \"results.h5\"");
  const std::unique_ptr<Messenger> cluster = options.may_use_mpi ? join_cluster(how.output) : nullptr;
  how.cluster = cluster.get();
  const LaunchSummary summary = launch(plan, how);
  const bool has_archive = !cluster || cluster->rank() == 0;
  const bool is_competition = std::ranges::none_of(sweep.blocks, &std::string::empty, &Block::protocol);
  const bool is_decided = is_competition && has_archive && how.shard.count == 1 && summary.failed == 0;
  return {
      .tables = is_decided ? standings_of(plan, how.output, monitor) : std::vector<NamedTable>{},
      .notes = has_archive && summary.performed > 0 ? cautions_for_user(plan, how.output) : std::vector<std::string>{},
      .failed = summary.failed > 0,
      .failed_runs = summary.failed};
}

Output dry_run(const Plan& plan, const LaunchOptions& options) {
  const size_t threads = options.thread_count();
  require_memory_for_runs(plan, threads);
  Archive archive =
      !options.output.empty() && archive_exists(options.output) ? Archive::open(options.output) : Archive{};
  const Revision revision(plan, archive, options.revision);
  for (const std::string& note : revision.notes()) tell("{}", note);
  archive = revision.prepared(std::move(archive));
  const std::vector<Task> tasks = missing_tasks(plan, archive, revision, options.shard);
  double evaluations = 0;
  for (const Task& task : tasks) evaluations += real(task.cell->budget);
  std::string text = fmt::format("{} in {}; {} to do, with {} evaluations", counted(plan.run_count(), "run"),
                                 counted(plan.cells.size(), "cell"), tasks.size(), format_real(evaluations));
  const Estimate cost = tasks.empty() ? Estimate{} : estimate(*plan.catalog, tasks, threads);
  if (!tasks.empty()) {
    text += fmt::format(
        "\nabout {} on {}{}, and {} of archive", format_duration(cost.seconds), counted(threads, "thread"),
        cost.untimed_runs > 0 ? fmt::format(", plus {} on your own problems", counted(cost.untimed_runs, "run")) : "",
        format_bytes(cost.bytes));
  }
  const Table table{"",
                    {"runs", "cells", "to_do", "evaluations", "seconds", "untimed_runs", "bytes"},
                    {{plan.run_count(), uint64_t{plan.cells.size()}, uint64_t{tasks.size()}, evaluations, cost.seconds,
                      uint64_t{cost.untimed_runs}, cost.bytes}}};
  return {.tables = {{"dry_run", table}}, .summary = text};
}

}  // namespace rookery::commands
