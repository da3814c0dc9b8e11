#include "runner/cli/options.hpp"

#include "runner/execute/estimate.hpp"
#include "runner/execute/schedule.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/memory.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {

Catalog catalog_of(const Arguments& arguments, const Sweep& sweep) {
  Catalog catalog;
  if (arguments.has("plugin")) catalog.adopt({.blocks = {}, .plugins = arguments.options.at("plugin")});
  if (const auto path = arguments.value("sweep")) catalog.adopt(read_sweep_file(*path));
  catalog.adopt(sweep);
  return catalog;
}

Format format_of(const Arguments& arguments) { return parse_format(arguments.value("format").value_or("text")); }

Block block_of(const Arguments& arguments) {
  if (arguments.has("seeds") && arguments.has("runs")) refuse("--seeds and --runs are both given; keep one");
  Block block;
  if (const auto text = arguments.list("algorithms")) block.algorithms = parse_choices(*text);
  if (const auto text = arguments.list("problems")) block.problems = parse_choices(*text);
  if (const auto text = arguments.list("dimensions")) block.dimensions = parse_dimensions(*text);
  if (const auto text = arguments.list("seeds")) block.seeds = parse_seeds(*text);
  if (const auto text = arguments.value("runs")) block.seeds = parse_run_count(*text);
  if (const auto text = arguments.value("budget")) block.budget = parse_budget(*text);
  return block;
}

LaunchOptions launch_options_of(const Arguments& arguments, std::string output) {
  LaunchOptions options{
      .output = std::move(output), .quiet = arguments.has("quiet"), .locks = !arguments.has("no-lock")};
  if (const auto text = arguments.value("threads")) {
    options.threads = parse_count_within("number of threads", *text, 1, limits::threads);
  }
  if (const auto text = arguments.value("timeout")) options.timeout = parse_timeout(*text);
  if (const auto text = arguments.value("shard")) options.shard = parse_shard(*text);
  return options;
}

void describe_dry_run(const Plan& plan, const LaunchOptions& options) {
  require_memory_for_runs(plan, options.thread_count());
  const bool exists =
      !options.output.empty() && (path_exists(options.output) || path_exists(journal_path(options.output)));
  const Archive archive = exists ? Archive::open(options.output) : Archive{};
  const std::vector<Task> tasks = missing_tasks(plan, archive, options.shard);
  double evaluations = 0;
  for (const Task& task : tasks) evaluations += real(task.cell->budget);
  print(fmt::format("{} in {}; {} to do, with {} evaluations\n", counted(plan.run_count(), "run"),
                    counted(plan.cells.size(), "cell"), tasks.size(), format_real(evaluations)));
  if (tasks.empty()) return;
  const size_t threads = options.thread_count();
  const Estimate cost = estimate(*plan.catalog, tasks, threads);
  print(fmt::format(
      "about {} on {}{}, and {} of archive\n", format_duration(cost.seconds), counted(threads, "thread"),
      cost.untimed_runs > 0 ? fmt::format(", plus {} on your own problems", counted(cost.untimed_runs, "run")) : "",
      format_bytes(cost.bytes)));
}

}  // namespace rookery::cli
