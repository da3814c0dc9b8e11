#pragma once

#include <functional>

#include "runner/report/figure.hpp"

namespace rookery {

/// Takes a figure's JSON and "svg", "pdf" or "png", and gives the bytes of that file.
using FigureDrawer = std::function<std::string(const std::string& json, const std::string& format)>;

/// If a front end sets this, it draws all figures of the process in place of gnuplot. It is called on the command's
/// own thread, and what it throws ends the command.
FigureDrawer& figure_drawer();

struct Drawings {
  std::vector<std::string> files = {};  ///< The bytes, by figure.
  std::string obstacle = {};            ///< Why there are none.
};

/// PNG has 384 dots an inch.
Drawings draw(const std::vector<const Figure*>& figures, const std::string& format);
inline constexpr int png_magnification = 4;

}  // namespace rookery
