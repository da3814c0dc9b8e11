#include "runner/commands/complexity.hpp"

#include "runner/plan/plan.hpp"
#include "runner/studies/complexity.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {

Output complexity(const ComplexityOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const ComplexityRule rule = complexity_rule(options.rule);
  const Catalog catalog = catalog_of(options.code);
  Block block = rule.block;
  block.override_with(options.block);
  const Plan plan = make_plan({{block}}, catalog);
  const TemporaryFolder folder;
  const LaunchOptions how{
      .output = folder / "times.h5", .threads = 1, .quiet = true, .timeout = options.timeout, .compares_times = true};
  const LaunchSummary summary = launch(plan, how);
  std::vector<std::string> labels;
  for (const Choice& choice : block.algorithms) labels.push_back(catalog.choose_algorithm(choice).label);
  return {.tables = {{"complexity", complexity_table(rule, plan, Archive::open(how.output), labels)}},
          .failed = summary.failed > 0};
}

}  // namespace rookery::commands
