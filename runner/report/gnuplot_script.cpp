#include "runner/report/gnuplot_script.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// A string in which nothing is a command, a macro or markup.
std::string gnuplot_string(const std::string& text) {
  std::string literal = "\"";
  for (const char letter : printable(text)) {
    const auto byte = static_cast<unsigned char>(letter);
    // An octal escape that starts with 0 takes four digits.
    literal += std::isalnum(byte) != 0 ? std::string(1, letter)
                                       : fmt::format(fmt::runtime(byte < 64 ? "\\{:04o}" : "\\{:o}"), byte);
    if (byte == '&' || byte == '\\') literal += "\\342\\200\\213";  // A zero-width space: gnuplot passes entities on.
  }
  return literal + "\"";
}

std::string line_of(const Style& style) {
  constexpr std::array dashes = {"solid", "(5,3)", "(7,3,1.5,3)", "(1.5,3)", "solid"};
  return fmt::format("linecolor rgb '{}' linewidth {} dashtype {}", style.colour, style.width,
                     dashes.at(static_cast<size_t>(style.dash)));
}

std::string marker_of(const Style& style) {
  constexpr std::array open_types = {0, 6, 4, 8, 10, 12, 14, 2, 1, 3};
  constexpr double pixels_a_unit = 9;
  const int type = open_types.at(static_cast<size_t>(style.marker));
  // Triangles and diamonds look small beside a square of the same size.
  const double size = style.marker_size / pixels_a_unit * (type >= 8 ? 1.15 : type == 4 ? 0.85 : 1);
  return fmt::format("pointtype {} pointsize {:.2f} linecolor rgb '{}' linewidth 1.1",
                     type + (type > 3 && style.is_filled ? 1 : 0), size, style.colour);
}

/// gnuplot gets positions in the plot, from 0 to 1, so no value is too small for it. All text goes in labels: gnuplot
/// would read a tick's text as a format, and would place it by its own guess of the font.
class Script {
 public:
  explicit Script(const Figure& figure) : figure_(figure) {
    command("reset\nset multiplot\nunset key\nunset colorbox\nunset xtics\nunset ytics");
    command("set xrange [0:1]\nset yrange [0:1]");
    add_legend();
    for (const Panel& panel : figure.panels) add_panel(panel);
    command("unset multiplot");
  }

  std::string text() const { return data_ + text_; }

 private:
  template <class... Values>
  void command(fmt::format_string<Values...> line, Values&&... values) {
    text_ += fmt::format(line, std::forward<Values>(values)...) + "\n";
  }

  static std::string number(double position) { return std::isnan(position) ? "NaN" : fmt::format("{:.5f}", position); }
  std::string x(double value) const { return number(panel_->x.position_of(value)); }
  std::string y(double value) const { return number(panel_->y.position_of(value)); }
  double pixel_x(double value) const { return panel_->frame.left + panel_->frame.width * panel_->x.position_of(value); }
  double pixel_y(double value) const {
    return panel_->frame.top + panel_->frame.height * (1 - panel_->y.position_of(value));
  }
  std::string screen(double left, double top) const {
    return fmt::format("screen {:.5f}, {:.5f}", left / figure_.width, 1 - top / figure_.height);
  }

  void write(const std::string& text, double left, double top, const char* how) {
    if (!text.empty()) command("set label {} at {} {} front", gnuplot_string(text), screen(left, top), how);
  }

  void rule(double left, double top, double right, double bottom, const Style& style, const char* layer = "front") {
    command("set arrow from {} to {} nohead {} {}", screen(left, top), screen(right, bottom), layer, line_of(style));
  }

  void plot(const std::string& rows, const std::string& how) {
    if (rows.empty()) return;
    data_ += fmt::format("$data{} << END\n{}END\n", blocks_, rows);
    plots_.push_back(fmt::format("$data{} {}", blocks_++, how));
  }

  void add_legend() {
    for (const auto& [label, style, left, top, is_area] : figure_.legend) {
      if (is_area) {
        command("set object rectangle from {} to {} noclip fillcolor rgb '{}' {}", screen(left, top + patch_height / 2),
                screen(left + sample_length, top - patch_height / 2), style.colour, outlined_area);
      } else if (style.dash != Style::Dash::none) {
        rule(left, top, left + sample_length, top, style, "back");
      }
      if (style.marker != Style::Marker::none)
        command("set label '' at {} point {} front", screen(left + sample_length / 2, top), marker_of(style));
      write(label, left + sample_length + sample_gap, top, "left");
    }
  }

  void add_panel(const Panel& panel) {
    panel_ = &panel;
    const Frame& frame = panel.frame;
    command("set lmargin at screen {:.5f}\nset rmargin at screen {:.5f}", frame.left / figure_.width,
            (frame.left + frame.width) / figure_.width);
    command("set tmargin at screen {:.5f}\nset bmargin at screen {:.5f}", 1 - frame.top / figure_.height,
            1 - (frame.top + frame.height) / figure_.height);
    const int sides = panel.heat_map ? 0 : panel.x.place == Axis::Place::top ? 4 : 15;
    command("set border {} {} linecolor rgb '#333333' linewidth 0.8", sides, panel.backdrop.empty() ? "back" : "front");
    const double above = add_x_axis(panel.x, frame);
    add_y_axis(panel.y, frame);
    write(panel.title, frame.left + frame.width / 2, frame.top - above - line_height / 2 - 2, "center");
    add_backdrop(panel.backdrop);
    for (const Bars& layer : panel.bars) add_bars(layer);
    std::vector<const Series*> layers;
    for (const Series& series : panel.series) layers.push_back(&series);
    std::ranges::stable_sort(layers, {}, [](const Series* series) { return series->style.width; });
    for (const Series* series : layers) add_band(*series);
    for (const Series* series : layers) add_series(*series);
    for (const BoxPlot& box : panel.boxes) add_box(box);
    if (panel.heat_map) add_heat_map(*panel.heat_map);
    for (const Series& guide : panel.guides) {
      for (size_t i = 1; i < guide.x.size(); ++i)
        rule(pixel_x(guide.x[i - 1]), pixel_y(guide.y[i - 1]), pixel_x(guide.x[i]), pixel_y(guide.y[i]), guide.style);
    }
    for (const SideLabel& label : panel.side_labels) {
      write(label.text, label.is_left ? frame.left - side_label_gap : frame.left + frame.width + side_label_gap,
            pixel_y(label.y), label.is_left ? "right" : "left");
    }
    command("plot {}\nunset label\nunset arrow\nunset object", plots_.empty() ? "-1" : join(plots_));
    plots_.clear();
  }

  /// Gives the room that it takes above the plot.
  double add_x_axis(const Axis& axis, const Frame& frame) {
    if (axis.place == Axis::Place::hidden) return 0;
    const bool is_top = axis.place == Axis::Place::top;
    const double base = is_top ? frame.top : frame.top + frame.height;
    const double away = is_top ? -1 : 1;
    for (const Tick& tick : axis.ticks) {
      const double left = pixel_x(tick.value);
      if (axis.has_grid) rule(left, frame.top, left, frame.top + frame.height, grid_style, "back");
      if (!panel_->heat_map) rule(left, base, left, base + away * tick_length, tick_style);
      write(tick.label, left, base + away * (axis.is_turned ? 2 * tick_length : tick_length + 1 + line_height / 2),
            !axis.is_turned ? "center"
            : is_top        ? "left rotate by 90"
                            : "right rotate by 90");
    }
    const double ticks = 2 * tick_length + (axis.is_turned ? axis.widest_tick() : line_height);
    write(axis.label, frame.left + frame.width / 2, base + away * (ticks + line_height / 2 - 1), "center");
    return is_top ? ticks + (axis.label.empty() ? 0 : line_height) : 0;
  }

  void add_y_axis(const Axis& axis, const Frame& frame) {
    if (axis.place == Axis::Place::hidden) return;
    for (const Tick& tick : axis.ticks) {
      const double top = pixel_y(tick.value);
      if (axis.has_grid) rule(frame.left, top, frame.left + frame.width, top, grid_style, "back");
      if (axis.scale != Axis::Scale::names) rule(frame.left - tick_length, top, frame.left, top, tick_style);
      write(tick.label, frame.left - 2 * tick_length + 1, top, "right");
    }
    write(axis.label, frame.left - 2 * tick_length - axis.widest_tick() - line_height / 2 - 1,
          frame.top + frame.height / 2, "center rotate by 90");
  }

  void add_band(const Series& series) {
    std::string rows;
    for (size_t i = 0; i < series.lower.size(); ++i) {
      if (!std::isnan(panel_->y.shown(series.lower[i]) + panel_->y.shown(series.upper[i])))
        rows += fmt::format("{} {} {}\n", x(series.x[i]), y(series.lower[i]), y(series.upper[i]));
    }
    plot(rows, fmt::format("using 1:2:3 with filledcurves fillstyle transparent solid {} noborder linecolor rgb '{}'",
                           band_opacity, series.style.colour));
  }

  void add_series(const Series& series) {
    std::string line;
    std::string markers;
    for (size_t i = 0; i < series.x.size(); ++i) {
      const std::string point = fmt::format("{} {}\n", x(series.x[i]), y(series.y[i]));
      line += point;
      if (i >= series.first_marker && (i - series.first_marker) % series.marker_step == 0) markers += point;
    }
    if (series.style.dash != Style::Dash::none) plot(line, "using 1:2 with lines " + line_of(series.style));
    if (series.style.marker != Style::Marker::none) plot(markers, "using 1:2 with points " + marker_of(series.style));
  }

  void add_box(const BoxPlot& box) {
    const auto& [least, lower, median, upper, greatest] = box.marks;
    const std::string colour = fmt::format("linecolor rgb '{}'", box.style.colour);
    const std::string stroke = fmt::format("{} linewidth {}", colour, 0.65 * box.style.width);
    const std::string middle = y(box.row);
    const std::string top = y(box.row - 0.32);
    const std::string bottom = y(box.row + 0.32);
    plot(fmt::format("{0} {4}\n{1} {4}\n\n{2} {4}\n{3} {4}\n", x(least), x(lower), x(upper), x(greatest), middle),
         "using 1:2 with lines " + stroke);
    plot(fmt::format("{} {} {} {} {} {}\n", x(median), middle, x(lower), x(upper), bottom, top),
         "using 1:2:3:4:5:6 with boxxyerror fillstyle solid 0.3 " + stroke);
    plot(fmt::format("{0} {1}\n{0} {2}\n", x(median), bottom, top), "using 1:2 with lines linewidth 2 " + colour);
    std::string rows;
    for (const double outlier : box.outliers) rows += fmt::format("{} {}\n", x(outlier), middle);
    plot(rows, "using 1:2 with points pointtype 6 pointsize 0.4 linewidth 0.8 " + colour);
  }

  void add_bars(const Bars& layer) {
    std::string rows;
    for (size_t i = 0; i < layer.lower.size(); ++i) {
      const double column = real(i);
      const double middle = (layer.lower[i] + layer.upper[i]) / 2;
      if (layer.upper[i] == layer.lower[i]) continue;
      rows += fmt::format("{} {} {} {} {} {}\n", x(column), y(middle), x(column - bar_width / 2),
                          x(column + bar_width / 2), y(layer.lower[i]), y(layer.upper[i]));
      write(panel_->number_in(layer, i), pixel_x(column), pixel_y(middle),
            layer.is_dark ? "center textcolor rgb 'white'" : "center");
    }
    plot(rows, fmt::format("using 1:2:3:4:5:6 with boxxyerror fillcolor rgb '{}' {}", layer.colour, outlined_area));
  }

  void add_backdrop(const Backdrop& greys) {
    if (greys.empty()) return;
    std::string rows;
    for (const auto& row : greys) {
      for (const double grey : row) rows += fmt::format("{:.0f} ", 255 * grey);
      rows += '\n';
    }
    plot(rows, fmt::format("matrix using (($1 + 0.5) / {}):(($2 + 0.5) / {}):3:3:3 with rgbimage", greys[0].size(),
                           greys.size()));
  }

  void add_heat_map(const HeatMap& map) {
    std::vector<std::string> colours;
    for (const std::string& colour : map.palette) colours.push_back(fmt::format("{} '{}'", colours.size(), colour));
    command("set cbrange [{}:{}]\nset palette defined ({})", map.low, map.high, join(colours));
    std::string rows;
    for (size_t i = 0; i < map.rows.size(); ++i) {
      for (size_t j = 0; j < map.rows[i].size(); ++j)
        rows += fmt::format("{} {} {}\n", x(real(j)), y(real(i)), map.rows[i][j]);
    }
    plot(rows, fmt::format("using 1:2:({}):({}):3 with boxxyerror fillstyle solid noborder fillcolor palette",
                           0.48 / real(map.rows[0].size()), 0.47 / real(map.rows.size())));
    if (!map.has_numbers) return;
    plot(rows, fmt::format("using 1:2:(sprintf('%g', $3)):($3 < {} ? 0xffffff : 0) with labels textcolor rgb variable",
                           map.white_below));
  }

  static constexpr const char* outlined_area = "fillstyle solid 1 border linecolor rgb '#333333' linewidth 0.6";
  const Style grid_style{.colour = "#e6e6e6", .width = 0.7};
  const Style tick_style{.colour = "#333333", .width = 0.8};
  const Figure& figure_;
  const Panel* panel_ = nullptr;
  std::string data_, text_;
  size_t blocks_ = 0;
  std::vector<std::string> plots_;
};

}  // namespace

std::string gnuplot_script(const Figure& figure) { return Script(figure).text(); }

}  // namespace rookery
