#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

Status run(const Arguments& arguments) {
  Sweep sweep = arguments.operands.empty() ? Sweep{{Block{}}} : read_sweep_file(arguments.operands[0]);
  const Block flags = block_of(arguments);
  for (Block& block : sweep.blocks) block.override_with(flags);
  LaunchOptions options = launch_options_of(arguments, arguments.value("output").value_or(sweep.output));
  if (options.threads == 0) options.threads = sweep.threads;
  if (!arguments.has("timeout")) options.timeout = sweep.timeout;

  const Catalog catalog = catalog_of(arguments, sweep);
  const Plan plan = make_plan(sweep, catalog);
  if (arguments.has("dry-run")) {
    describe_dry_run(plan, options);
    return done;
  }
  if (options.output.empty()) refuse("no archive is named; add -o results.h5, or in a file output = \"results.h5\"");
  const std::unique_ptr<Messenger> cluster = join_cluster(options.output);
  options.cluster = cluster.get();
  return launch(plan, options).failed > 0 ? failed : done;
}

}  // namespace

Command run_command() {
  return {"run",
          "[SWEEP.toml] [options]",
          0,
          1,
          "Run a sweep into an archive, or complete one",
          {{"algorithms,a", "LIST", "As in csa,nicsa:population=20"},
           {"problems,p", "LIST", "Suites, functions or ranges: cec2013,classic/f9,cec2013/f1-f5"},
           {"dimensions,d", "LIST", "As in 10,30; the default is each function's usual one"},
           {"seeds", "LIST", "As in 1-30, the default"},
           {"runs", "N", "Short for --seeds 1-N"},
           {"budget", "N", "Evaluations a run: 50000, 1e6 or 10000D, the default"},
           {"output,o", "FILE", "The archive"},
           threads_option,
           timeout_option,
           {"shard", "I/N", "Do only share I of N, with I from 1"},
           dry_run_option,
           no_lock_option,
           quiet_option},
          R"(
Flags override the sweep file. The same command again does only the missing runs, and so does one with more seeds,
algorithms or problems.

Examples:
  rookery run -a csa,nicsa:population=20 -p cec2013,classic/f9 -d 10,30 --seeds 1-30 --budget 10000D -o out.h5
  rookery run sweep.toml --dry-run
  mpirun -n 4 --bind-to none rookery run sweep.toml
)",
          run};
}

}  // namespace rookery::cli
