#pragma once

#include "runner/report/figure.hpp"

namespace rookery {

/// The commands that draw a figure: everything but the terminal and the output.
std::string gnuplot_script(const Figure& figure);

}  // namespace rookery
