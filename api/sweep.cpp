#include "api/sweep.hpp"

#include "runner/commands/run.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/progress_display.hpp"

namespace rookery {
namespace {

std::string as_list(const std::vector<uint64_t>& numbers) {
  std::vector<std::string> texts;
  for (const uint64_t number : numbers) texts.push_back(std::to_string(number));
  return join(texts, ",");
}

/// Values pass through the notation of flags, and so meet the same checks.
Block block_of(const SweepRequest& request) {
  if (request.budget > 0 && request.budget_per_dimension > 0)
    refuse("budget and budget_per_dimension are both set; keep one");
  Block block;
  if (!request.algorithms.empty()) block.algorithms = parse_choices(join(request.algorithms, ","));
  if (!request.problems.empty()) block.problems = parse_choices(join(request.problems, ","));
  if (!request.dimensions.empty()) block.dimensions = parse_dimensions(as_list(request.dimensions));
  if (!request.seeds.empty()) block.seeds = parse_seeds(as_list(request.seeds));
  if (request.budget > 0) block.budget = parse_budget(std::to_string(request.budget));
  if (request.budget_per_dimension > 0) block.budget = parse_budget(std::to_string(request.budget_per_dimension) + "D");
  if (!request.record.empty()) block.record = Recording::parse(join(request.record, ","));
  if (!request.protocol.empty()) block.protocol = parse_protocol(request.protocol).name;
  return block;
}

}  // namespace

uint64_t run_sweep(const SweepRequest& request, const Monitor& monitor) {
  LaunchOptions how{.output = request.output, .revision = {request.redo, request.accept_changes}};
  if (request.threads > 0) how.threads = parse_thread_count(std::to_string(request.threads));
  if (request.timeout != 0) how.timeout = parse_timeout(format_real(request.timeout));
  const commands::Output output = commands::run({.sweep_text = request.sweep,
                                                 .block = block_of(request),
                                                 .code = {.plugins = request.plugins, .extend = request.extend},
                                                 .launch = how},
                                                monitor);
  for (const std::string& note : output.notes) {
    if (monitor.on_message) monitor.on_message("note: " + note);
  }
  return output.failed_runs;
}

uint64_t run_sweep(std::string_view sweep, const std::function<void(Registry&)>& extend, bool quiet) {
  ProgressDisplay display;
  const auto show = [&](const auto& news) { display.show(news); };
  return run_sweep(SweepRequest{.extend = extend, .sweep = std::string(sweep)},
                   quiet ? Monitor{} : Monitor{.on_message = show, .on_progress = show});
}

}  // namespace rookery
