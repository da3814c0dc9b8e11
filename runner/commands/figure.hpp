#pragma once

#include "runner/commands/analysis.hpp"
#include "runner/commands/output.hpp"
#include "runner/report/figure_kinds.hpp"

namespace rookery::commands {

struct FigureOptions {
  AnalysisOptions analysis;
  FigureKind kind;
  /// A function, a range or a suite, and a dimension. They narrow the figure, but unlike the filters of `analysis`
  /// they do not change which algorithm is the best ranked.
  std::string problem = {};
  std::optional<uint64_t> dimension = {};
  Layout layout = {};
  std::optional<std::string> title = {};  ///< Of a figure with one panel.
  bool is_one_panel = false;              ///< Refuses a request that would give several.
};

/// The figure, on as many pages as it takes. Refuses results that give none.
std::vector<Figure> figure(const FigureOptions& options, const Monitor& monitor);

/// Writes it as PDF, SVG or PNG, by the name's ending. Several pages get numbers before that. The table lists the
/// files, and the note is a caption.
Output write_figure(const FigureOptions& options, const std::string& path, const Monitor& monitor);

// Each throws an InputError that says what is allowed.
/// "column", "page" or a length; in pixels.
double parse_figure_width(std::string_view text);
CurveOptions parse_curve_options(const std::optional<std::string>& average, const std::optional<std::string>& bands);

}  // namespace rookery::commands
