#include "runner/commands/figure.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"

namespace rookery::cli {
namespace {

Status figure(const Arguments& arguments, const Monitor& monitor) {
  return show(commands::write_figure(figure_options_of(arguments, arguments.operands[1]), arguments.required("output"),
                                     monitor));
}

}  // namespace

Command figure_command() {
  return {"figure",
          "ARCHIVE KIND -o figure.pdf [options]",
          2,
          2,
          "Draw a figure for a paper, with a panel for each problem",
          with_statistics({{"output,o", "FILE", "It ends in .pdf, .svg or .png; several pages get numbers"},
                           {"width", "WIDTH", "column (88 mm), page (180 mm) or a length such as 120mm"},
                           {"columns", "N", "Panels side by side"},
                           {"curve", "AVERAGE", "median (the default) or mean"},
                           {"bands", "WHOSE", "all, control or none; the default is all of up to three, else control"},
                           {"series", "NAME", "For the kind series"},
                           {"title", "TEXT", "For a figure of one panel"},
                           colour_option}),
          R"(
Kinds: convergence, box, ranks, critical-difference, running-time, scalability and sensitivity.
From recorded runs: diversity, mean-fitness and series, and for the control balance, history, trajectory and behaviour.
The figures need gnuplot.

Examples:
  rookery figure out.h5 convergence -p cec2017/f5 -d 30 --control mine -o f5.pdf
  rookery figure out.h5 box -p cec2017/f3-f14 -d 30 --name lshade=L-SHADE -o boxes.pdf
)",
          figure};
}

}  // namespace rookery::cli
