#include "runner/studies/audit.hpp"

#include <algorithm>

#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

Status audit(const Arguments& arguments) {
  const Format format = format_of(arguments);
  const Catalog catalog = catalog_of(arguments);
  Block settings{.dimensions = {30}, .seeds = parse_run_count("20"), .budget = Budget{50'000, false}};
  settings.override_with(block_of(arguments));
  if (settings.dimensions.size() > 1) refuse("an audit has one dimension; give each its own folder");
  if (settings.seeds.size() > 1000) refuse("an audit has at most 1000 runs a function; lower --runs");
  const std::string folder = arguments.value("output").value_or("audit");
  const LaunchOptions options = launch_options_of(arguments, folder + "/audit.h5");
  const Plan plan = make_plan(audit_sweep(settings), catalog);
  make_folder(folder);
  const LaunchSummary summary = launch(plan, options);

  const Archive archive = Archive::open(options.output);
  std::vector<Audit> audits;
  for (const Choice& choice : settings.algorithms) {
    const std::string label = catalog.choose_algorithm(choice).label;
    if (std::ranges::count(audits, label, &Audit::label) == 0)
      audits.emplace_back(archive, label, settings, arguments.has("strict-ties"));
  }
  write_audit(audits,
              fmt::format("D = {}, {} evaluations, {} centred and as many shifted, each by a shift of its own",
                          settings.dimensions[0], settings.budget->spell(), counted(settings.seeds.size(), "run")),
              folder);
  print(losses_table(audits), format);
  if (!is_for_programs(format)) print("\n" + render(audit_verdicts_table(audits), format));
  if (!options.quiet) tell("Wrote {}/report.html", folder);
  return summary.failed > 0 ? failed : done;
}

}  // namespace

Command audit_command() {
  return {"audit",
          "-a ALGORITHMS [options]",
          0,
          0,
          "Test algorithms for bias towards the centre of the box",
          {{"algorithms,a", "LIST", "As in nicsa,de:population=20"},
           {"output,o", "FOLDER", "For the archive, the report and the figure; the default is audit"},
           {"dimensions,d", "D", "The default is 30"},
           {"runs", "N", "For each function, centred and shifted; the default is 20"},
           {"budget", "N", "The default is 50000"},
           strict_ties_option,
           format_option,
           threads_option,
           timeout_option,
           quiet_option},
          R"(
Example:
  rookery audit -a nicsa,ifcsa,iico,de -o audit
)",
          audit};
}

}  // namespace rookery::cli
