#pragma once

#include <functional>

#include "runner/report/figure.hpp"

namespace rookery {

/// Takes a figure's JSON and "svg" or "pdf", and gives the bytes of that file.
using FigureDrawer = std::function<std::string(const std::string& json, const std::string& format)>;

/// If a front end sets this, it draws all figures of the process in place of gnuplot. It is called on the command's
/// own thread, and what it throws ends the command.
FigureDrawer& figure_drawer();

struct Drawings {
  std::vector<std::string> svg = {}, pdf = {};  ///< By figure.
  std::string obstacle = {};                    ///< Why there are none.
};

/// With a folder, also writes each figure there as SVG and PDF.
Drawings draw(const std::vector<const Figure*>& figures, const std::string& folder);

}  // namespace rookery
