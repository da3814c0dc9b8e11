#include "runner/report/axes.hpp"

#include <algorithm>
#include <cmath>

#include "runner/support/messages.hpp"

namespace rookery {

Axis linear_axis(std::string label, double from, double to, int most_steps) {
  Axis axis{.label = std::move(label), .from = from, .to = to};
  const double rough = (to - from) / most_steps;
  const double decade = std::pow(10, std::floor(std::log10(rough)));
  const double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
  const double largest = std::max(-from, to);
  const double least_digits = largest >= 1 && largest < 1e7 ? 7 : 4;  // Such numbers are shorter without an exponent.
  const int digits = static_cast<int>(std::clamp(std::ceil(std::log10(largest / step)) + 1, least_digits, 12.0));
  for (auto k = static_cast<int64_t>(std::ceil(from / step)); real(k) <= to / step + 1e-9; ++k)
    axis.ticks.push_back({real(k) * step, fmt::format("{:.{}g}", real(k) * step, digits)});
  return axis;
}

Axis logarithmic_axis(std::string label, double from, double to) {
  Axis axis{.label = std::move(label), .scale = Axis::Scale::logarithmic, .from = from, .to = to};
  const double low = std::log10(from);
  const double high = std::log10(to);
  constexpr double slack = 0.01;  // The least powers of ten are far from exact.
  int step = 100;
  for (const int finer : {50, 20, 10, 5, 2, 1}) step = (high - low) / finer <= 7 + slack ? finer : step;
  for (int power = static_cast<int>(std::ceil((low - slack) / step)) * step; power <= high + slack; power += step) {
    const double value = std::pow(10, power);
    axis.ticks.push_back({value, std::abs(power) <= 2 ? fmt::format("{:g}", value) : fmt::format("1e{}", power)});
  }
  return axis;
}

Axis value_axis(std::string label, const std::vector<double>& values, bool are_errors) {
  double least = infinity;
  double least_positive = infinity;
  double greatest = -infinity;
  for (const double value : values) {
    if (std::isnan(Axis{}.shown(value))) continue;
    least = std::min(least, are_errors ? std::max(value, 0.0) : value);
    greatest = std::max(greatest, value);
    if (value > 0) least_positive = std::min(least_positive, value);
  }
  Axis axis;
  if (least < 0 || (least > 0 && least != infinity && greatest <= 5 * least)) {
    const double margin = std::max({0.05 * (greatest - least), 1e-6 * std::abs(least), 1e-280});
    axis = linear_axis(std::move(label), least - margin, greatest + margin, 5);  // Its numbers may be long.
  } else {
    const double least_power = std::numeric_limits<double>::min_exponent10 - 16;  // The next one rounds to 0.
    const double low = greatest > 0 ? std::max(std::floor(std::log10(least_positive)), least_power) : 0;
    const double high = std::max(greatest > 0 ? std::ceil(std::log10(greatest)) : 0, low + 1);
    axis = logarithmic_axis(std::move(label), std::pow(10, low), std::pow(10, high));
    if (least == 0) {
      axis.zero_gap = 0.14 * (high - low);
      axis.ticks.insert(axis.ticks.begin(), {0, "0"});
    }
  }
  axis.has_grid = true;
  return axis;
}

Axis row_axis(const std::vector<std::string>& names) {
  Axis axis{.scale = Axis::Scale::names, .from = real(names.size()) - 0.5, .to = -0.5};
  for (const std::string& name : names) axis.ticks.push_back({real(axis.ticks.size()), name});
  return axis;
}

Axis column_axis(const std::vector<std::string>& names) {
  Axis axis = row_axis(names);
  std::swap(axis.from, axis.to);
  axis.place = Axis::Place::top;
  return axis;
}

}  // namespace rookery
