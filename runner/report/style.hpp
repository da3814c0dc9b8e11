#pragma once

#include <map>
#include <string>

#include "runner/archive/archive.hpp"

namespace rookery {

struct Style {
  enum class Dash : std::uint8_t { solid, dashed, dash_dot, dotted, none };
  enum class Marker : std::uint8_t {
    none,
    circle,
    square,
    triangle,
    triangle_down,
    diamond,
    pentagon,
    cross,
    plus,
    star
  };

  std::string colour = "#000000";
  Dash dash = Dash::solid;
  Marker marker = Marker::none;
  bool is_filled = true;
  double width = 1.2;      ///< Of the line, in pixels. Wider lines are drawn on top.
  double marker_size = 6;  ///< In pixels.
};

/// For series that are not algorithms.
Style style_of(size_t series);
/// Markers without a line.
Style points_style(size_t series, Style::Marker marker);

/// The style of each label in an archive. It depends on no filter, order, result or control. Each label prefers the
/// colour and the marker that its own text selects, and gives way only to one that came earlier. So it keeps them as
/// the archive grows, and mostly in other archives too. Users' algorithms have colours and markers of their own.
std::map<std::string, Style> styles_in(const Archive& archive);

}  // namespace rookery
