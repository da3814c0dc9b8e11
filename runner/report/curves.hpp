// What the panels with a curve for each algorithm share.
#pragma once

#include "runner/report/figures.hpp"

namespace rookery {

/// The algorithms that get a curve, in their order: all, or the control and the best ranked of too many.
std::vector<size_t> drawn_algorithms(const Presentation& shown);
/// A sentence that says so, with a blank before it; empty if all are drawn.
std::string describe_omission(const Presentation& shown);

/// An algorithm's empty curve.
Series curve_of(const Presentation& shown, size_t algorithm);
bool has_band(const Presentation& shown, size_t algorithm, const CurveOptions& options);
/// Adds the point that sums up the runs' values at x.
void add_point(Series& curve, double x, std::vector<double> values, bool is_mean, bool with_band);
/// Says what the curves and the bands are.
std::string describe_curves(const Presentation& shown, const CurveOptions& options);

/// Drops the empty curves, and gives each of the others a few markers, staggered so that they do not hide each other.
void spread_markers(std::vector<Series>& curves);
/// Those of the lines and the bands.
std::vector<double> heights_of(const std::vector<Series>& curves);
double last_x_of(const std::vector<Series>& curves);

/// Short if the panels beside it are on the same suite and dimension, and otherwise in full.
std::string panel_title(const Presentation& shown, const ProblemResults& problem);

}  // namespace rookery
