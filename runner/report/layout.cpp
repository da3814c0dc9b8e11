#include "runner/report/layout.hpp"

#include <algorithm>
#include <cmath>

#include <numeric>
#include <span>
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr double edge = 3;            // Free at the border, and around each panel.
constexpr double tallest_page = 830;  // 220 mm, which leaves room for a caption.
constexpr double narrowest_plot = 60;

struct Margins {
  double left = 0, right = 0, top = 0, bottom = 0;

  void cover(const Margins& other) {
    *this = {std::max(left, other.left), std::max(right, other.right), std::max(top, other.top),
             std::max(bottom, other.bottom)};
  }
};

Margins margins_of(const Panel& panel) {
  const Axis& x = panel.x;
  const Axis& y = panel.y;
  // The labels of the outermost ticks stand out by half.
  const double overhang =
      x.scale == Axis::Scale::names || x.ticks.empty() ? 0 : figure_text_width(x.ticks.back().label) / 2;
  Margins margins{line_height / 2, std::max(overhang, edge), line_height / 2, edge};
  if (y.place != Axis::Place::hidden)
    margins.left = std::max(margins.left, y.widest_tick() + 2 * tick_length + (y.label.empty() ? 0 : line_height + 2));
  if (x.place != Axis::Place::hidden) {
    (x.place == Axis::Place::top ? margins.top : margins.bottom) =
        (x.is_turned ? x.widest_tick() : line_height) + 2 * tick_length + (x.label.empty() ? 0 : line_height);
  }
  if (!panel.title.empty()) margins.top += x.place == Axis::Place::top ? line_height + 2 : line_height - 2;
  for (const SideLabel& label : panel.side_labels) {
    double& side = label.is_left ? margins.left : margins.right;
    side = std::max(side, figure_text_width(label.text) + side_label_gap);
  }
  return {margins.left + edge, margins.right + edge, margins.top + edge, margins.bottom + edge};
}

/// Drops ticks, evenly, until their labels stand apart.
void thin_ticks(Axis& axis, double length, bool is_horizontal) {
  if (axis.scale == Axis::Scale::names) return;
  const auto collide = [&](const Tick& a, const Tick& b) {
    const double need =
        is_horizontal ? (figure_text_width(a.label) + figure_text_width(b.label)) / 2 + 5 : font_size + 1;
    return length * std::abs(axis.position_of(b.value) - axis.position_of(a.value)) < need;
  };
  std::vector<Tick>& ticks = axis.ticks;
  if (axis.zero_gap > 0 && ticks.size() > 2 && collide(ticks[0], ticks[1])) ticks.erase(ticks.begin() + 1);
  for (size_t step = 1; step < ticks.size(); ++step) {
    std::vector<Tick> kept;
    for (size_t i = 0; i < ticks.size(); i += step) kept.push_back(ticks[i]);
    if (std::ranges::adjacent_find(kept, collide) != kept.end() && step + 1 < ticks.size()) continue;
    ticks = std::move(kept);
    return;
  }
}

bool have_same_names(const Axis& a, const Axis& b) {
  return a.scale == Axis::Scale::names && std::ranges::equal(a.ticks, b.ticks, {}, &Tick::label, &Tick::label);
}

/// What every panel would repeat stands only at the left or at the bottom.
void drop_repeated_labels(std::vector<Panel>& panels, size_t columns) {
  const Panel first = {.x = panels[0].x, .y = panels[0].y};
  const auto all = [&](const auto& holds) { return std::ranges::all_of(panels, holds); };
  const bool share_x = all([&](const Panel& panel) { return panel.x.label == first.x.label; });
  const bool share_y = all([&](const Panel& panel) { return panel.y.label == first.y.label; });
  const bool share_names = all([&](const Panel& panel) { return have_same_names(panel.y, first.y); });
  for (size_t i = 0; i < panels.size(); ++i) {
    if (share_x && i + columns < panels.size()) panels[i].x.label.clear();
    if (share_y && i % columns > 0) panels[i].y.label.clear();
    if (share_names && i % columns > 0) panels[i].y.ticks.clear();
  }
}

/// In rows below `top`. Gives their height.
double place_legend(Figure& figure, double top) {
  std::vector<LegendEntry>& legend = figure.legend;
  const double room = figure.width - 2 * edge;
  constexpr double besides_text = sample_length + sample_gap + 10;
  for (const Panel& panel : figure.panels) {
    for (const Series& series : panel.series) {
      const std::string label = figure_text(series.label, std::min(room - besides_text, 280.0));
      const auto is_listed = [&](const LegendEntry& entry) {
        return entry.label == label && entry.style.colour == series.style.colour;
      };
      if (!label.empty() && std::ranges::none_of(legend, is_listed)) legend.push_back({label, series.style});
    }
    for (const Bars& layer : panel.bars) {
      if (std::ranges::count(legend, layer.label, &LegendEntry::label) == 0)
        legend.push_back({.label = layer.label, .style = {.colour = layer.colour}, .is_area = true});
    }
  }
  for (size_t rows = 1; rows <= legend.size(); ++rows) {
    const size_t columns = (legend.size() + rows - 1) / rows;
    std::vector<double> starts(columns + 1);
    for (size_t i = 0; i < legend.size(); ++i)
      starts[i % columns + 1] = std::max(starts[i % columns + 1], figure_text_width(legend[i].label) + besides_text);
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    if (starts.back() > room && columns > 1) continue;
    for (size_t i = 0; i < legend.size(); ++i) {
      const size_t row = i / columns;
      legend[i].x = (figure.width - starts.back() + 10) / 2 + starts[i % columns];
      legend[i].y = top + line_height * (real(row) + 0.5);
    }
    return legend.back().y - top + line_height / 2 + edge;
  }
  return 0;
}

/// Names that do not fit side by side are turned, and numbers that do not fit their cells are left out.
void fit_names(Panel& panel) {
  if (panel.x.scale != Axis::Scale::names) return;
  const double pitch = panel.frame.width / std::abs(panel.x.to - panel.x.from);
  panel.x.is_turned = panel.x.widest_tick() + 3 > pitch;
  if (!panel.heat_map) return;
  for (const auto& row : panel.heat_map->rows) {
    for (const double value : row) {
      if (figure_text_width(format_real(value)) > pitch) panel.heat_map->has_numbers = false;
    }
  }
}

Figure figure_of(std::vector<Panel> panels, double width, size_t columns) {
  Figure figure{panels[0].name, panels[0].caption, static_cast<int>(std::round(width))};
  drop_repeated_labels(panels, columns);
  std::vector<Margins> by_column(columns);
  for (size_t i = 0; i < panels.size(); ++i) by_column[i % columns].cover(margins_of(panels[i]));
  // A last page with few panels keeps the proportions of the others.
  for (size_t c = panels.size(); c < columns; ++c) by_column[c] = by_column[c - 1];
  double margins = 0;
  for (const Margins& column : by_column) margins += column.left + column.right;
  const double plot_width = std::min((figure.width - margins) / real(columns), panels[0].widest);
  if (plot_width < std::min(narrowest_plot, panels[0].widest)) {
    refuse(
        "the labels leave no room for {} side by side in {:.0f} mm; ask for fewer columns, more width or shorter names",
        counted(columns, "panel"), width * 25.4 / 96);
  }
  double top = 0;
  for (size_t first = 0; first < panels.size(); first += columns) {
    const std::span<Panel> row = std::span(panels).subspan(first, std::min(columns, panels.size() - first));
    Margins of_row;
    double height = 0;
    for (Panel& panel : row) {
      panel.frame.width = plot_width;
      fit_names(panel);
      of_row.cover(margins_of(panel));
      height = std::max(height, panel.height > 0 ? panel.height : std::clamp(0.72 * plot_width, 90.0, 300.0));
    }
    double left = (figure.width - margins - plot_width * real(columns)) / 2;
    for (size_t c = 0; c < row.size(); ++c) {
      Panel& panel = row[c];
      panel.frame = {left + by_column[c].left, top + of_row.top, plot_width, height};
      left += by_column[c].left + plot_width + by_column[c].right;
      const double free = std::min(by_column[c].left, by_column[c].right);
      panel.title = figure_text(panel.title, plot_width + 2 * free);
      thin_ticks(panel.x, plot_width, true);
      thin_ticks(panel.y, height, false);
    }
    top += of_row.top + height + of_row.bottom;
  }
  figure.panels = std::move(panels);
  figure.height = static_cast<int>(std::ceil(top + place_legend(figure, top)));
  return figure;
}

size_t usual_columns(const std::vector<Panel>& panels, double width) {
  constexpr double least_plot = 125;
  const Margins first = margins_of(panels[0]);
  if (panels[0].heat_map || !panels[0].side_labels.empty()) return 1;
  const bool has_names = panels[0].y.scale == Axis::Scale::names;
  const double each = least_plot + (has_names ? 35 : 55);
  const auto most = static_cast<size_t>(std::max(1.0, (width - (has_names ? first.left : 0)) / each));
  return panels.size() == 4 && most == 3 ? 2 : std::min(most, panels.size());
}

double usual_width(const std::vector<Panel>& panels) {
  const Margins margins = margins_of(panels[0]);
  const double wanted = panels[0].heat_map ? panels[0].widest : 150;
  return panels.size() == 1 && margins.left + margins.right + wanted <= column_width ? column_width : page_width;
}

}  // namespace

std::vector<Figure> lay_out(std::vector<Panel> panels, const std::string& name, Layout layout) {
  std::erase_if(panels, [](const Panel& panel) { return panel.is_empty(); });
  if (panels.empty()) return {};
  const double width = layout.width > 0 ? layout.width : usual_width(panels);
  const size_t columns = layout.columns > 0 ? std::min(layout.columns, panels.size()) : usual_columns(panels, width);
  std::vector<Figure> figures;
  for (size_t first = 0; first < panels.size(); first += figures.back().panels.size()) {
    const auto with_rows = [&](size_t rows) {
      const auto start = panels.begin() + first;
      return figure_of({start, start + std::min(rows * columns, panels.size() - first)}, width, columns);
    };
    Figure figure = with_rows(1);
    for (size_t rows = 2; first + figure.panels.size() < panels.size(); ++rows) {
      Figure taller = with_rows(rows);
      if (taller.height > tallest_page) break;
      figure = std::move(taller);
    }
    figures.push_back(std::move(figure));
  }
  for (size_t i = 0; i < figures.size() && !name.empty(); ++i)
    figures[i].name = figures.size() == 1 ? name : fmt::format("{}-{}", name, i + 1);
  return figures;
}

}  // namespace rookery
