#include "runner/report/drawing.hpp"

#include "runner/report/figure_json.hpp"
#include "runner/report/gnuplot.hpp"
#include "runner/support/file.hpp"
#include "runner/support/file_names.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery {
namespace {

Drawings draw_with(const FigureDrawer& drawer, const std::vector<const Figure*>& figures, bool with_pdf) {
  Drawings drawings;
  for (const Figure* figure : figures) {
    if (Monitoring::stop_token().stop_requested()) throw Interrupted("stopped while drawing the figures");
    const std::string json = figure_json(*figure);
    drawings.svg.push_back(drawer(json, "svg"));
    if (with_pdf) drawings.pdf.push_back(drawer(json, "pdf"));
  }
  return drawings;
}

}  // namespace

FigureDrawer& figure_drawer() {
  static FigureDrawer drawer;
  return drawer;
}

Drawings draw(const std::vector<const Figure*>& figures, const std::string& folder) {
  Drawings drawings = figure_drawer() ? draw_with(figure_drawer(), figures, !folder.empty())
                                      : draw_with_gnuplot(figures, !folder.empty());
  FileNames names;
  for (size_t i = 0; i < drawings.pdf.size(); ++i) {
    const std::string stem = folder + "/" + names.of(figures[i]->name);
    write_file(stem + ".svg", drawings.svg[i]);
    write_file(stem + ".pdf", drawings.pdf[i]);
  }
  return drawings;
}

}  // namespace rookery
