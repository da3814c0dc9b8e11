// Figures by the names that users know them by.
#pragma once

#include "runner/report/figures.hpp"
#include "runner/report/layout.hpp"

namespace rookery {

struct FigureKind {
  std::string name;
  std::string series = {};  ///< For the kind "series".
  CurveOptions curves = {};
};

/// Refuses an unknown kind. An underscore is as good as a hyphen.
std::string parse_figure_kind(std::string_view name);
/// What results must have to give such a figure.
const char* need_of(const std::string& kind);

/// For each problem, dimension or parameter, in their order. Kinds that show one algorithm show the control.
std::vector<Panel> panels_of(const Presentation& shown, const FigureKind& kind);

/// The recorded series that can be drawn as a curve for each algorithm.
std::set<std::string> plain_series_in(const Results& results);

}  // namespace rookery
