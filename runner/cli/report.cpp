#include "runner/commands/report.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status report(const Arguments& arguments, const Monitor& monitor) {
  return show(commands::report({analysis_options_of(arguments), arguments.required("output"),
                                arguments.value("figures").value_or(""), arguments.value("title")},
                               monitor));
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
                           colour_option,
                           {"title", "TEXT", "The default is the archive's name"}}),
          R"(
The figures need gnuplot.

Example:
  rookery report out.h5 -o report.html --control de --figures figures
)",
          report};
}

}  // namespace rookery::cli
