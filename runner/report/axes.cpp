#include "runner/report/axes.hpp"

#include <algorithm>
#include <cmath>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr double margin_share = 0.04;

std::string power_of_ten(int power) {
  constexpr std::array raised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text = power < 0 ? "10⁻" : "10";
  for (const char digit : std::to_string(std::abs(power))) text += raised.at(digit - '0');
  return text;
}

/// "−2.5×10⁸".
std::string tick_text(double value, int digits) {
  std::string text = fmt::format("{:.{}g}", std::abs(value), digits);
  if (const size_t mark = text.find('e'); mark != std::string::npos)
    text = text.substr(0, mark) + "×" + power_of_ten(std::stoi(text.substr(mark + 1)));
  return value < 0 ? "−" + text : text;
}

struct Extent {
  double least = infinity, least_positive = infinity, greatest = -infinity;
};

Extent extent_of(const std::vector<double>& values, bool are_errors) {
  Extent extent;
  for (double value : values) {
    if (std::isnan(Axis{}.shown(value))) continue;
    if (are_errors) value = std::max(value, 0.0);
    extent.least = std::min(extent.least, value);
    extent.greatest = std::max(extent.greatest, value);
    if (value > 0) extent.least_positive = std::min(extent.least_positive, value);
  }
  return extent.least == infinity ? Extent{0, infinity, 0} : extent;
}

Axis fitted_linear_axis(std::string label, const Extent& extent) {
  const bool is_zero = extent.least == 0 && extent.greatest == 0;
  const double margin =
      std::max({margin_share * (extent.greatest - extent.least), 1e-6 * std::abs(extent.least), is_zero ? 1 : 1e-280});
  Axis axis = linear_axis(std::move(label), extent.least - margin, extent.greatest + margin, 5);
  axis.has_grid = true;
  return axis;
}

}  // namespace

Axis linear_axis(std::string label, double from, double to, int most_steps) {
  Axis axis{.label = std::move(label), .from = from, .to = to};
  const double rough = (to - from) / most_steps;
  const double decade = std::pow(10, std::floor(std::log10(rough)));
  const double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
  const double largest = std::max(-from, to);
  const double least_digits = largest >= 1 && largest < 1e6 ? 6 : 3;  // Such numbers are shorter without an exponent.
  const int digits = static_cast<int>(std::clamp(std::ceil(std::log10(largest / step)) + 1, least_digits, 12.0));
  for (auto k = static_cast<int64_t>(std::ceil(from / step)); real(k) <= to / step + 1e-9; ++k)
    axis.ticks.push_back({real(k) * step, tick_text(real(k) * step, digits)});
  return axis;
}

Axis logarithmic_axis(std::string label, double from, double to) {
  Axis axis{.label = std::move(label), .scale = Axis::Scale::logarithmic, .from = from, .to = to};
  const double low = std::log10(from);
  const double high = std::log10(to);
  constexpr double slack = 1e-9;
  const bool is_short = high - low < 2;
  int step = 100;
  for (const int finer : {50, 20, 10, 5, 4, 3, 2, 1}) step = (high - low) / finer <= 6 ? finer : step;
  for (int power = static_cast<int>(std::floor(low / step)) * step; power <= high + slack; power += step) {
    for (const int factor : {1, 2, 5}) {
      const double place = power + std::log10(factor);
      if ((factor > 1 && !is_short) || place < low - slack || place > high + slack) continue;
      const double value = std::clamp(std::pow(10, place), from, to);
      const bool is_plain = is_short && low > -3 && high < 5;
      axis.ticks.push_back({value, is_plain      ? fmt::format("{:g}", value)
                                   : factor == 1 ? power_of_ten(power)
                                                 : fmt::format("{}×{}", factor, power_of_ten(power))});
    }
  }
  return axis;
}

Axis evaluations_axis(double last) {
  // Two digits, so that curves which end just short of the budget still get its tick.
  const double digit = std::pow(10, std::floor(std::log10(std::max(last, 10.0))) - 2);
  const double end = std::ceil(last / digit / 10) * digit * 10;
  Axis axis = linear_axis("Evaluations", 0, std::max(end < 1.02 * last ? end : last, 5.0), 5);
  const double unit = last >= 2e6 ? 1e6 : last >= 5e3 ? 1e3 : 1;
  for (Tick& tick : axis.ticks) {
    if (tick.value >= 1e6 && unit == 1e3) {
      tick.label = fmt::format("{:g}M", tick.value / 1e6);
    } else if (tick.value > 0 && unit > 1) {
      tick.label = fmt::format("{:g}{}", tick.value / unit, unit == 1e6 ? "M" : "k");
    }
  }
  return axis;
}

Axis value_axis(std::string label, const std::vector<double>& values, bool are_errors) {
  const Extent extent = extent_of(values, are_errors);
  if (extent.least < 0 || extent.greatest <= 5 * extent.least) return fitted_linear_axis(std::move(label), extent);
  const double low = std::log10(extent.least_positive);
  const double high = std::log10(extent.greatest);
  const double margin = std::max(margin_share * (high - low), (1 - (high - low)) / 2);
  const double from = std::max(std::pow(10, low - margin), std::numeric_limits<double>::denorm_min());
  const double to =
      std::max(std::pow(10, std::min(high + margin, 300.0)), 100 * std::numeric_limits<double>::denorm_min());
  Axis axis = logarithmic_axis(std::move(label), std::min(from, extent.least_positive), to);
  if (extent.least == 0) {
    axis.zero_gap = 0.08 * (std::log10(axis.to) - std::log10(axis.from));
    axis.ticks.insert(axis.ticks.begin(), {0, "0"});
  }
  axis.has_grid = true;
  return axis;
}

Axis linear_value_axis(std::string label, const std::vector<double>& values) {
  return fitted_linear_axis(std::move(label), extent_of(values, false));
}

Axis row_axis(const std::vector<std::string>& names) {
  Axis axis{.scale = Axis::Scale::names, .from = real(names.size()) - 0.5, .to = -0.5};
  for (const std::string& name : names) axis.ticks.push_back({real(axis.ticks.size()), figure_text(name)});
  return axis;
}

Axis column_axis(const std::vector<std::string>& names, Axis::Place place) {
  Axis axis = row_axis(names);
  std::swap(axis.from, axis.to);
  axis.place = place;
  return axis;
}

}  // namespace rookery
