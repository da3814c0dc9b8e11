// A figure as data. gnuplot draws it for the program, and matplotlib in Python.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/numbers.hpp"

namespace rookery {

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

  /// The value that is drawn: NaN, which leaves a gap, for a huge one, and 0 for a negative one that has no place.
  double shown(double value) const;
};

struct Style {
  enum class Dash : std::uint8_t { solid, dashed, dotted, dash_dot, none };
  enum class Marker : std::uint8_t { none, circle, square, triangle, triangle_down, diamond, pentagon, cross };

  std::string colour = "#000000";
  Dash dash = Dash::solid;
  Marker marker = Marker::none;
  double width = 1.8;  ///< Of the line, in pixels.
};

/// A line, or markers, or both.
struct Series {
  std::string label;  ///< For the legend; an empty one is not listed.
  Style style;
  std::vector<double> x = {}, y = {};
  std::vector<double> lower = {}, upper = {};  ///< Of a band around the line, if it has one.
};

/// A box with whiskers that lies along the x axis.
struct BoxPlot {
  double row;
  Style style;
  std::array<double, 5> marks;  ///< The lower whisker, the three quartiles and the upper whisker.
  std::vector<double> outliers = {};
};

/// A coloured and numbered cell at each whole x and y, from 0 on.
struct HeatMap {
  std::vector<std::vector<double>> rows;
  double low, high;
  std::vector<std::string> palette;  ///< Evenly spaced from `low` to `high`.
  double white_below;                ///< The cells of lower values are dark, so their numbers are white.
};

/// A name beside the plot, with a short note.
struct SideLabel {
  std::string name, note;
  double y;
  bool is_left;

  /// "lshade (1.25)".
  std::string text() const;
};

struct Figure {
  std::string name = {};  ///< For its file; it is made safe.
  std::string title = {};
  std::string caption = {};   ///< It is not drawn.
  int width = 0, height = 0;  ///< In pixels, 96 an inch.
  Axis x = {}, y = {};
  std::vector<Series> series = {};
  double band_opacity = 0.16;
  std::vector<BoxPlot> boxes = {};
  std::optional<HeatMap> heat_map = {};
  std::vector<Series> guides = {};  ///< Lines that are not data. They may leave the plot.
  std::vector<SideLabel> side_labels = {};

  /// As one is for which there are no data.
  bool is_empty() const { return width == 0; }
};

/// Okabe and Ito's colour-blind-safe colours; further series repeat them with other dashes.
Style style_of(size_t series);
/// Markers without a line.
Style points_style(size_t series, Style::Marker marker);

inline constexpr size_t longest_title = 60;

/// Users' text as a figure shows it: without control characters, and without its middle if it is long.
std::string figure_text(const std::string& text, size_t longest = 34);
/// The room that the longest of such texts needs, in pixels.
int widest(const std::vector<std::string>& labels);
/// The same, upwards and sideways, for texts at 45 degrees.
inline int slanted_room(const std::vector<std::string>& labels) { return widest(labels) * 3 / 4 + 20; }
/// The same for side labels, with their notes.
inline int side_room(const std::vector<std::string>& names) { return widest(names) + 70; }

}  // namespace rookery
