#include "runner/commands/audit.hpp"

#include <algorithm>

#include "runner/plan/syntax.hpp"
#include "runner/studies/audit.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {

Output audit(const AuditOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const Catalog catalog = catalog_of(options.code);
  Block settings{.dimensions = {30}, .seeds = parse_run_count("20"), .budget = Budget{50'000, false}};
  settings.override_with(options.block);
  if (settings.dimensions.size() > 1) refuse("an audit has one dimension; give each its own folder");
  if (settings.seeds.size() > 1000) refuse("an audit has at most 1000 runs a function; lower --runs");
  LaunchOptions how = options.launch;
  const std::string folder = how.output.empty() ? "audit" : how.output;
  how.output = folder + "/audit.h5";
  const Plan plan = make_plan(audit_sweep(settings), catalog);
  make_folder(folder);
  const LaunchSummary summary = launch(plan, how);

  const Archive archive = Archive::open(how.output);
  std::vector<Audit> audits;
  for (const Choice& choice : settings.algorithms) {
    const std::string label = catalog.choose_algorithm(choice).label;
    if (std::ranges::count(audits, label, &Audit::label) == 0)
      audits.emplace_back(archive, label, settings, options.strict_ties);
  }
  write_audit(audits,
              fmt::format("D = {}, {} evaluations, {} centred and as many shifted, each by a shift of its own",
                          settings.dimensions[0], settings.budget->spell(), counted(settings.seeds.size(), "run")),
              folder);
  return {.tables = {{"losses", losses_table(audits)}, {"verdicts", audit_verdicts_table(audits)}},
          .summary = how.quiet ? "" : fmt::format("Wrote {}/report.html", folder),
          .failed = summary.failed > 0};
}

}  // namespace rookery::commands
