#include "runner/commands/run.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status run(const Arguments& arguments, const Monitor& monitor) {
  const commands::RunOptions options{.sweep_file = arguments.operands.empty() ? "" : arguments.operands[0],
                                     .block = block_of(arguments),
                                     .code = code_of(arguments),
                                     .launch = launch_options_of(arguments),
                                     .is_dry = arguments.has("dry-run"),
                                     .may_use_mpi = true};
  const commands::Output output = commands::run(options, monitor);
  if (!options.is_dry) return show(output);
  print(output.summary + "\n");
  return done;
}

}  // namespace

Command run_command() {
  return {"run",
          "[SWEEP.toml] [options]",
          0,
          1,
          "Run a sweep into an archive, or complete one",
          {{"algorithms,a", "LIST", "As in csa,nicsa:population=20,de:F=0.5:label=mine"},
           {"problems,p", "LIST", "Suites, functions or ranges: cec2013,classic/f9,cec2013/f1-f5"},
           {"dimensions,d", "LIST", "As in 10,30; the default is each function's usual one"},
           {"seeds", "LIST", "As in 1-30, the default"},
           {"runs", "N", "Short for --seeds 1-N"},
           {"budget", "N", "Evaluations a run: 50000, 1e6 or 10000D, the default"},
           {"record", "KINDS", "Also keep series: any of diversity,history,series,marks"},
           {"protocol", "NAME", "A competition's functions, dimensions, runs and budget, as in cec2025"},
           {"output,o", "FILE", "The archive"},
           threads_option,
           timeout_option,
           redo_option,
           accept_option,
           {"shard", "I/N", "Do only share I of N, with I from 1"},
           dry_run_option,
           no_lock_option,
           quiet_option},
          R"(
Flags override the sweep file. The same command again does only the missing runs, and so does one with more seeds,
algorithms or problems.

Examples:
  rookery run -a csa,nicsa:population=20 -p cec2013,classic/f9 -d 10,30 --seeds 1-30 --budget 10000D -o out.h5
  rookery run -a iico,ico -p classic/f1 --runs 5 --record diversity,history -o out.h5
  rookery run -a de:handling=epsilon,pso:penalty=1e6 -p cec2006 -o out.h5
  rookery run --protocol cec2025 --plugin mine.py -a my_de,champions -o entry.h5
  rookery run sweep.toml --dry-run
  rookery run sweep.toml --plugin libmine.so --redo mine --timeout 60
  mpirun -n 4 --bind-to none rookery run sweep.toml
)",
          run};
}

}  // namespace rookery::cli
