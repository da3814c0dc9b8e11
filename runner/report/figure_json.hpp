#pragma once

#include "runner/report/figure.hpp"

namespace rookery {

/// An object with the fields of `Figure`. Texts and values are those that are shown, and null stands for a gap.
std::string figure_json(const Figure& figure);

}  // namespace rookery
