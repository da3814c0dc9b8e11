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

/// From 0 at the start of the axis to 1 at its end. gnuplot gets only these, so no value is too small for it.
double position_on(const Axis& axis, double value) {
  value = axis.shown(value);
  if (axis.scale != Axis::Scale::logarithmic) return (value - axis.from) / (axis.to - axis.from);
  const double zero = std::log10(axis.from) - axis.zero_gap;
  const double start = zero - axis.zero_gap / 5;
  return ((value == 0 ? zero : std::log10(value)) - start) / (std::log10(axis.to) - start);
}

std::string look_of(const Style& style) {
  constexpr std::array dashes = {"solid", "(7,4)", "(2,3)", "(9,3,2,3)", "solid"};
  return fmt::format("linecolor rgb '{}' linewidth {} dashtype {}", style.colour, style.width,
                     dashes.at(static_cast<size_t>(style.dash)));
}

class Script {
 public:
  explicit Script(const Figure& figure) : figure_(figure) {
    add_frame();
    add_axis(figure.x, figure.x.place == Axis::Place::top ? "x2" : "x");
    add_axis(figure.y, "y");
    for (const Series& series : figure.series) add_band(series);
    for (const Series& series : figure.series) add_series(series);
    for (const BoxPlot& box : figure.boxes) add_box(box);
    if (figure.heat_map) add_heat_map(*figure.heat_map);
    for (const Series& guide : figure.guides) add_guide(guide);
    add_side_labels();
  }

  std::string text() const { return text_ + "plot " + (plots_.empty() ? "-1 notitle" : join(plots_)) + "\n"; }

 private:
  template <class... Values>
  void command(fmt::format_string<Values...> line, Values&&... values) {
    text_ += fmt::format(line, std::forward<Values>(values)...) + "\n";
  }

  static std::string number(double position) { return std::isnan(position) ? "NaN" : fmt::format("{:.5f}", position); }
  std::string x(double value) const { return number(position_on(figure_.x, value)); }
  std::string y(double value) const { return number(position_on(figure_.y, value)); }

  void plot(const std::string& rows, const std::string& how, const std::string& label = "") {
    command("$data{} << END\n{}END", plots_.size(), rows);
    plots_.push_back(fmt::format("$data{} {} title {}", plots_.size(), how, gnuplot_string(figure_text(label))));
  }

  void add_frame() {
    const int border = figure_.heat_map ? 0 : figure_.x.place == Axis::Place::top ? 4 : 3;
    command("reset\nset border {} linecolor rgb '#555555'", border);
    command("set xrange [0:1]\nset x2range [0:1]\nset yrange [0:1]\nunset xtics\nunset ytics");
    const bool has_legend = std::ranges::any_of(figure_.series, [](const Series& one) { return !one.label.empty(); });
    text_ += has_legend ? "set key outside right top Left reverse samplen 2.4\n" : "unset key\nset rmargin 4\n";
    if (figure_.x.place == Axis::Place::top) command("set bmargin 0.5");
    if (!figure_.title.empty()) command("set title {}", gnuplot_string(figure_text(figure_.title, longest_title)));
  }

  void add_axis(const Axis& axis, const std::string& name) {
    if (axis.place == Axis::Place::hidden) return;
    if (!axis.label.empty()) command("set {}label {}", name, gnuplot_string(axis.label));
    if (axis.scale == Axis::Scale::names) {
      add_names(axis, name == "y");
      return;
    }
    std::vector<std::string> ticks;
    for (const Tick& tick : axis.ticks)
      ticks.push_back(fmt::format("'{}' {}", tick.label, number(position_on(axis, tick.value))));
    command("set {}tics nomirror out scale 0.6 textcolor rgb '#333333' ({})", name, join(ticks));
    if (axis.has_grid) command("set grid {}tics linetype 1 linecolor rgb '#e6e6e6'", name);
  }

  // As labels, because gnuplot reads the text of a tick as a format.
  void add_names(const Axis& axis, bool are_rows) {
    std::vector<std::string> names;
    for (const Tick& tick : axis.ticks) {
      const std::string place = are_rows ? fmt::format("0, {} right offset -1,0", y(tick.value))
                                         : fmt::format("{}, 1 left rotate by 45 offset 0,0.5", x(tick.value));
      command("set label {} at graph {}", gnuplot_string(figure_text(names.emplace_back(tick.label))), place);
    }
    if (are_rows) {
      command("set lmargin {}", widest(names) / 8 + 3);
    } else {
      const double slant = slanted_room(names);
      command("set tmargin at screen {}\nset rmargin at screen {}", 1 - slant / figure_.height,
              1 - slant / figure_.width);
    }
  }

  void add_band(const Series& series) {
    std::string rows;
    for (size_t i = 0; i < series.lower.size(); ++i)
      rows += fmt::format("{} {} {}\n", x(series.x[i]), y(series.lower[i]), y(series.upper[i]));
    if (rows.empty()) return;
    plot(rows, fmt::format("using 1:2:3 with filledcurves fillstyle transparent solid {} noborder linecolor rgb '{}'",
                           figure_.band_opacity, series.style.colour));
  }

  void add_series(const Series& series) {
    constexpr std::array point_types = {0, 7, 5, 9, 11, 13, 15, 2};
    std::string rows;
    for (size_t i = 0; i < series.x.size(); ++i) rows += fmt::format("{} {}\n", x(series.x[i]), y(series.y[i]));
    const Style& style = series.style;
    std::string how = "lines";
    if (style.marker != Style::Marker::none) {
      how = fmt::format("{} pointtype {} pointsize 0.6", style.dash == Style::Dash::none ? "points" : "linespoints",
                        point_types.at(static_cast<size_t>(style.marker)));
    }
    plot(rows, fmt::format("using 1:2 with {} {}", how, look_of(style)), series.label);
  }

  void add_box(const BoxPlot& box) {
    const auto& [least, lower, median, upper, greatest] = box.marks;
    const std::string colour = fmt::format("linecolor rgb '{}'", box.style.colour);
    const std::string middle = y(box.row);
    const std::string top = y(box.row - 0.3);
    const std::string bottom = y(box.row + 0.3);
    plot(fmt::format("{0} {2}\n{1} {2}\n", x(least), x(greatest), middle), "using 1:2 with lines " + colour);
    plot(fmt::format("{} {} {} {} {} {}\n", x(median), middle, x(lower), x(upper), bottom, top),
         "using 1:2:3:4:5:6 with boxxyerror fillstyle solid 0.35 " + colour);
    plot(fmt::format("{0} {1}\n{0} {2}\n", x(median), bottom, top), "using 1:2 with lines linewidth 2.5 " + colour);
    std::string rows;
    for (const double outlier : box.outliers) rows += fmt::format("{} {}\n", x(outlier), middle);
    if (!rows.empty()) plot(rows, "using 1:2 with points pointtype 6 pointsize 0.5 " + colour);
  }

  void add_heat_map(const HeatMap& map) {
    std::vector<std::string> colours;
    for (const std::string& colour : map.palette) colours.push_back(fmt::format("{} '{}'", colours.size(), colour));
    command("unset colorbox\nset cbrange [{}:{}]\nset palette defined ({})", map.low, map.high, join(colours));
    std::string rows;
    for (size_t i = 0; i < map.rows.size(); ++i) {
      for (size_t j = 0; j < map.rows[i].size(); ++j)
        rows += fmt::format("{} {} {}\n", x(real(j)), y(real(i)), map.rows[i][j]);
    }
    plot(rows, fmt::format("using 1:2:({}):({}):3 with boxxyerror fillstyle solid noborder fillcolor palette",
                           0.48 / real(map.rows[0].size()), 0.47 / real(map.rows.size())));
    plot(rows, fmt::format("using 1:2:(sprintf('%g', $3)):($3 < {} ? 0xffffff : 0) with labels font ',10' "
                           "textcolor rgb variable",
                           map.white_below));
  }

  void add_guide(const Series& guide) {
    for (size_t i = 1; i < guide.x.size(); ++i) {
      command("set arrow from graph {}, {} to graph {}, {} nohead {}", x(guide.x[i - 1]), y(guide.y[i - 1]),
              x(guide.x[i]), y(guide.y[i]), look_of(guide.style));
    }
  }

  void add_side_labels() {
    if (figure_.side_labels.empty()) return;
    std::vector<std::string> names;
    for (const SideLabel& label : figure_.side_labels) {
      command("set label {} at graph {}, {} {}", gnuplot_string(label.text()), label.is_left ? -0.035 : 1.035,
              y(label.y), label.is_left ? "right" : "left");
      names.push_back(label.name);
    }
    const double side = real(side_room(names)) / figure_.width;
    command("set lmargin at screen {}\nset rmargin at screen {}", side, 1 - side);
  }

  const Figure& figure_;
  std::string text_;
  std::vector<std::string> plots_;
};

}  // namespace

std::string gnuplot_script(const Figure& figure) { return Script(figure).text(); }

}  // namespace rookery
