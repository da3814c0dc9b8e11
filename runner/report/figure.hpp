// A figure as data, laid out to the pixel. gnuplot draws it for the program, and matplotlib in Python.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "runner/report/style.hpp"

namespace rookery {

// Lengths are in pixels, 96 an inch.
inline constexpr double font_size = 11;  ///< Of all text: 8.25 points.
inline constexpr double line_height = 14;
inline constexpr double tick_length = 3;
inline constexpr double band_opacity = 0.16;

struct Tick {
  double value;
  std::string label;
};

struct Axis {
  enum class Scale : std::uint8_t { linear, logarithmic, names };
  enum class Place : std::uint8_t { usual, top, hidden };

  std::string label = {};
  Scale scale = Scale::linear;
  double from = 0, to = 1;  ///< The values at the left and the right end, or at the bottom and the top.
  std::vector<Tick> ticks = {};
  /// A logarithmic axis may have a place for 0, this many decades before `from`. The axis then starts a little earlier.
  double zero_gap = 0;
  bool has_grid = false;
  Place place = Place::usual;
  bool is_turned = false;  ///< The ticks' labels read upwards.

  /// The value that is drawn: NaN, which leaves a gap, for a huge one, and 0 for a negative one that has no place.
  double shown(double value) const;
  /// From 0 at the start of the axis to 1 at its end.
  double position_of(double value) const;
  double widest_tick() const;
};

/// A line, or markers, or both.
struct Series {
  std::string label;  ///< For the legend; an empty one is not listed.
  Style style;
  std::vector<double> x = {}, y = {};
  std::vector<double> lower = {}, upper = {};  ///< Of a band around the line, if it has one.
  size_t first_marker = 0, marker_step = 1;    ///< Which points have a marker.
};

/// A box with whiskers that lies along the x axis.
struct BoxPlot {
  double row;
  Style style;
  std::array<double, 5> marks;  ///< The lower whisker, the three quartiles and the upper whisker.
  std::vector<double> outliers = {};
};

/// A coloured cell at each whole x and y, from 0 on.
struct HeatMap {
  std::vector<std::vector<double>> rows;
  double low, high;
  std::vector<std::string> palette;  ///< Evenly spaced from `low` to `high`.
  double white_below;                ///< The cells of lower values are dark, so their numbers are white.
  bool has_numbers = true;
};

/// One layer of stacked bars, which stand at each whole x from 0 on. A piece shows its height where that fits.
struct Bars {
  std::string label;
  std::string colour;
  bool is_dark = false;  ///< Then its numbers are white.
  std::vector<double> lower = {}, upper = {};
};
inline constexpr double bar_width = 0.7;

/// Grey levels from 0, which is black, to 1. They fill the plot, behind all else. The first row is at the bottom.
using Backdrop = std::vector<std::vector<double>>;

/// A text beside the plot.
struct SideLabel {
  std::string text;
  double y;
  bool is_left;
};
inline constexpr double side_label_gap = 12;

/// From the top left corner of a figure.
struct Frame {
  double left = 0, top = 0, width = 0, height = 0;
};

/// One plot.
struct Panel {
  std::string name = {};  ///< For the file of a figure that has only this panel.
  std::string title = {};
  std::string caption = {};  ///< What a panel of this kind shows.
  Axis x = {}, y = {};
  std::vector<Series> series = {};
  std::vector<BoxPlot> boxes = {};
  std::optional<HeatMap> heat_map = {};
  std::vector<Bars> bars = {};
  Backdrop backdrop = {};
  std::vector<Series> guides = {};  ///< Lines that are not data. They may leave the plot.
  std::vector<SideLabel> side_labels = {};
  double height = 0;         ///< Of the plot. With 0 it follows the width.
  double widest = infinity;  ///< The plot's greatest useful width.
  Frame frame = {};          ///< Of the plot, without its labels. The layout sets it.

  /// As one is for which there are no data.
  bool is_empty() const { return name.empty(); }
  /// What is written in piece i of a layer, once the panel has its frame.
  std::string number_in(const Bars& layer, size_t i) const;
};

struct LegendEntry {
  std::string label;
  Style style;
  double x = 0, y = 0;   ///< Where its sample line starts.
  bool is_area = false;  ///< Its sample is then a patch of its colour.
};
inline constexpr double sample_length = 26, sample_gap = 4, patch_height = 9;

struct Figure {
  std::string name = {};     ///< For its file; it is made safe.
  std::string caption = {};  ///< It is not drawn.
  int width = 0, height = 0;
  std::vector<Panel> panels = {};
  std::vector<LegendEntry> legend = {};
};

/// Users' text as a figure shows it: without control characters, and without its middle if it is wider than that.
std::string figure_text(const std::string& text, double widest = 190);
/// In the widest of the usual sans-serif fonts.
double figure_text_width(std::string_view text);

}  // namespace rookery
