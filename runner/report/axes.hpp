#pragma once

#include "runner/report/figure.hpp"

namespace rookery {

/// With a few ticks at round numbers.
Axis linear_axis(std::string label, double from, double to, int most_steps = 6);
/// With a few ticks at powers of ten or, if it is short, also at 2 and 5 times those.
Axis logarithmic_axis(std::string label, double from, double to);
/// From 0, with ticks such as 50k and 1M.
Axis evaluations_axis(double last);

/// Fits the values, with a small margin. It is logarithmic, with a place of its own for 0, unless they are negative
/// or close. With `are_errors`, negative values are rounding and count as 0.
Axis value_axis(std::string label, const std::vector<double>& values, bool are_errors);
/// The same, but always linear.
Axis linear_value_axis(std::string label, const std::vector<double>& values);

/// A y axis that names the rows 0, 1, ... from the top down.
Axis row_axis(const std::vector<std::string>& names);
/// An x axis that names the columns 0, 1, ...
Axis column_axis(const std::vector<std::string>& names, Axis::Place place = Axis::Place::usual);

}  // namespace rookery
