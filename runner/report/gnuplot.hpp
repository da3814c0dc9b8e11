#pragma once

#include "runner/report/drawing.hpp"

namespace rookery {

/// One process draws them all.
Drawings draw_with_gnuplot(const std::vector<const Figure*>& figures, const std::string& format);

}  // namespace rookery
