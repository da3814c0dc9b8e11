// Places panels, their labels and the legend, so that both renderers draw the same figure.
#pragma once

#include "runner/report/figure.hpp"

namespace rookery {

// The widths that most journals ask for: 88 and 180 mm.
inline constexpr double column_width = 333, page_width = 680;

struct Layout {
  double width = 0;    ///< With 0 it is a column for one panel that fits there, and otherwise a page.
  size_t columns = 0;  ///< With 0, as many as stay legible.
};

/// As many figures as it takes for each to fit a page. Empty panels are left out. With several figures, their names
/// end in -1, -2 and so on. Without a name, a figure takes that of its first panel.
std::vector<Figure> lay_out(std::vector<Panel> panels, const std::string& name = "", Layout layout = {});

}  // namespace rookery
