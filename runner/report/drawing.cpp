#include "runner/report/drawing.hpp"

#include "runner/report/figure_json.hpp"
#include "runner/report/gnuplot.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery {

FigureDrawer& figure_drawer() {
  static FigureDrawer drawer;
  return drawer;
}

Drawings draw(const std::vector<const Figure*>& figures, const std::string& format) {
  if (!figure_drawer()) return draw_with_gnuplot(figures, format);
  Drawings drawings;
  for (const Figure* figure : figures) {
    if (Monitoring::stop_token().stop_requested()) throw Interrupted("stopped while drawing the figures");
    drawings.files.push_back(figure_drawer()(figure_json(*figure), format));
  }
  return drawings;
}

}  // namespace rookery
