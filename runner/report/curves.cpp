#include "runner/report/curves.hpp"

#include <algorithm>
#include <cmath>

#include "runner/analysis/descriptive.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr size_t most_curves = 16;
constexpr size_t most_bands = 3;

}  // namespace

std::vector<size_t> drawn_algorithms(const Presentation& shown) {
  if (shown.order.size() <= most_curves) return shown.order;
  std::vector<size_t> best = shown.comparison.ranking;
  std::erase(best, shown.comparison.control);
  best.resize(most_curves - 1);
  std::vector<size_t> drawn = shown.order;
  std::erase_if(drawn, [&](size_t a) { return a != shown.comparison.control && std::ranges::count(best, a) == 0; });
  return drawn;
}

std::string describe_omission(const Presentation& shown) {
  if (shown.order.size() <= most_curves) return {};
  return fmt::format(" Of {} algorithms, only {} and the {} best ranked others are drawn.", shown.order.size(),
                     shown.control_name(), most_curves - 1);
}

Series curve_of(const Presentation& shown, size_t algorithm) {
  return {shown.names[algorithm], shown.styles[algorithm]};
}

bool has_band(const Presentation& shown, size_t algorithm, const CurveOptions& options) {
  using Bands = CurveOptions::Bands;
  if (options.bands == Bands::all || (options.bands == Bands::usual && shown.order.size() <= most_bands)) return true;
  return options.bands != Bands::none && algorithm == shown.comparison.control;
}

void add_point(Series& curve, double x, std::vector<double> values, bool is_mean, bool with_band) {
  std::ranges::sort(values);
  const double centre = is_mean ? mean_of(values) : quantile_of(values, 0.5);
  curve.x.push_back(x);
  curve.y.push_back(centre);
  if (!with_band) return;
  const double error = is_mean && values.size() > 1 ? deviation_of(values) / std::sqrt(real(values.size())) : 0;
  // One run far above the rest makes the error equal to the mean, and round-off would then stretch the axis.
  curve.lower.push_back(is_mean ? std::max(centre - error, values.front()) : quantile_of(values, 0.25));
  curve.upper.push_back(is_mean ? centre + error : quantile_of(values, 0.75));
}

std::string describe_curves(const Presentation& shown, const CurveOptions& options) {
  const auto bands = std::ranges::count_if(shown.order, [&](size_t a) { return has_band(shown, a, options); });
  const std::string text =
      options.is_mean ? "Each curve is the mean of the runs" : "Each curve is the median of the runs";
  if (bands == 0) return text + "." + describe_omission(shown);
  return fmt::format("{}, and {} {}.{}", text,
                     bands == 1 ? "the band of " + shown.control_name() + " spans" : "its band spans",
                     options.is_mean ? "one standard error to each side" : "the quartiles", describe_omission(shown));
}

void spread_markers(std::vector<Series>& curves) {
  std::erase_if(curves, [](const Series& curve) { return curve.x.empty(); });
  const size_t markers = curves.size() > 8 ? 3 : 5;
  for (size_t i = 0; i < curves.size(); ++i) {
    Series& curve = curves[i];
    curve.marker_step = std::max<size_t>(1, curve.x.size() / markers);
    curve.first_marker = curve.marker_step * (2 * i + 1) / (2 * curves.size());
  }
}

std::vector<double> heights_of(const std::vector<Series>& curves) {
  std::vector<double> heights;
  for (const Series& curve : curves) {
    for (const auto* values : {&curve.lower, &curve.y, &curve.upper})
      std::ranges::copy_if(*values, std::back_inserter(heights), [](double value) { return std::isfinite(value); });
  }
  return heights;
}

double last_x_of(const std::vector<Series>& curves) {
  double last = 0;
  for (const Series& curve : curves) last = std::max(last, curve.x.back());
  return last;
}

std::string panel_title(const Presentation& shown, const ProblemResults& problem) {
  if (shown.results.problems.size() == 1) return shown.title_of(problem);
  return shown.name_of(problem) + (shown.has_one_dimension() ? "" : fmt::format(", D = {}", problem.dimension));
}

}  // namespace rookery
