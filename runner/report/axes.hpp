#pragma once

#include "runner/report/figure.hpp"

namespace rookery {

/// With a few ticks at round numbers.
Axis linear_axis(std::string label, double from, double to, int most_steps = 6);
/// With a few ticks at powers of ten.
Axis logarithmic_axis(std::string label, double from, double to);

/// Holds all the values. It is logarithmic, with a place of its own for 0, unless they are negative or close.
/// With `are_errors`, negative values are rounding and count as 0.
Axis value_axis(std::string label, const std::vector<double>& values, bool are_errors);

/// A y axis that names the rows 0, 1, ... from the top down.
Axis row_axis(const std::vector<std::string>& names);
/// An x axis that names the columns 0, 1, ... above the plot.
Axis column_axis(const std::vector<std::string>& names);

}  // namespace rookery
