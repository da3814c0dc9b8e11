#include "runner/commands/report.hpp"

#include "runner/report/report.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {

Output report(const ReportOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  require_no_archive_at(options.output);
  const Analysis analysis(options.analysis);
  const auto& [catalog, archive, results, comparison, shown] = analysis;
  if (!options.figure_folder.empty()) make_folder(options.figure_folder);

  const std::string& path = options.analysis.archive;
  std::string subtitle = fmt::format("{} on {}", counted(results.algorithms.size(), "algorithm"),
                                     counted(results.problems.size(), "problem"));
  if (const auto& at = options.analysis.at) subtitle += ", read at the checkpoint " + *at;
  Page page(options.title.value_or(path.substr(path.rfind('/') + 1)), subtitle);
  add_verdict(page, shown, catalog);
  add_tables(page, shown);
  add_figures(page, shown);
  if (!options.figure_folder.empty()) attach_single_figures(page, shown);
  add_provenance(page, results, archive, catalog);
  page.write(options.output, options.figure_folder);
  return {.summary = "Wrote " + options.output};
}

}  // namespace rookery::commands
