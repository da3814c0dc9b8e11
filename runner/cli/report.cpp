#include "runner/report/report.hpp"

#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

Status report(const Arguments& arguments) {
  const std::string& path = arguments.operands[0];
  const std::string output = arguments.required("output");
  const std::string figure_folder = arguments.value("figures").value_or("");
  require_no_archive_at(output);
  const Catalog catalog = catalog_of(arguments);
  const Archive archive = Archive::open(path);
  const Results results = results_of(arguments, archive);
  const Comparison comparison(results, arguments.value("control"), level_of(arguments));
  if (!figure_folder.empty()) make_folder(figure_folder);

  std::string subtitle = fmt::format("{} on {}", counted(results.algorithms.size(), "algorithm"),
                                     counted(results.problems.size(), "problem"));
  if (const auto at = arguments.value("at")) subtitle += ", read at the checkpoint " + *at;
  Page page(arguments.value("title").value_or(path.substr(path.rfind('/') + 1)), subtitle);
  add_verdict(page, results, comparison, catalog);
  add_tables(page, results, comparison);
  add_problems(page, results, comparison);
  add_provenance(page, results, archive, catalog);
  page.write(output, figure_folder);
  tell("Wrote {}", output);
  return done;
}

}  // namespace

Command report_command() {
  return {"report",
          "ARCHIVE -o report.html [options]",
          1,
          1,
          "Write one HTML file with the verdict, tables and figures",
          with_statistics({{"output,o", "FILE", "The report"},
                           {"figures", "FOLDER", "Also write each figure there, as SVG and PDF"},
                           {"title", "TEXT", "The default is the archive's name"}}),
          R"(
The figures need gnuplot.

Example:
  rookery report out.h5 -o report.html --control de --figures figures
)",
          report};
}

}  // namespace rookery::cli
