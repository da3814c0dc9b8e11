#include "runner/studies/paper_figures_panels.hpp"

#include <algorithm>
#include <cmath>
#include <complex>

#include "core/objective.hpp"
#include "problems/engineering/beamforming.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/report/axes.hpp"
#include "runner/report/curves.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using engineering::Beamforming;

Style dots_in(const std::string& colour, Style::Marker marker = Style::Marker::circle, double size = 2.2) {
  return {.colour = colour, .dash = Style::Dash::none, .marker = marker, .marker_size = size};
}

/// From white through yellow to dark red, so that it also darkens evenly in grey.
std::string rank_colour(double share) {
  constexpr double stops[][3] = {{255, 255, 255}, {254, 230, 140}, {253, 160, 70}, {222, 70, 35}, {130, 0, 30}};
  const double place = share * real(std::size(stops) - 1);
  const size_t stop = std::min(static_cast<size_t>(place), std::size(stops) - 2);
  std::string colour = "#";
  for (size_t c = 0; c < 3; ++c)
    colour += fmt::format("{:02x}", std::lround(std::lerp(stops[stop][c], stops[stop + 1][c], place - real(stop))));
  return colour;
}

/// The function in two variables, shaded by the rank of its values, which shows shallow and steep parts alike.
Backdrop landscape_of(const Problem& problem) {
  constexpr size_t side = 120;
  constexpr double darkest = 0.55;  // Points must stand out from it.
  const Box& box = problem.info().box;
  Objective objective(problem);
  Vector point(2);
  std::vector<double> values(side * side);
  for (size_t i = 0; i < values.size(); ++i) {
    const size_t place[] = {i % side, i / side};
    for (size_t j = 0; j < 2; ++j) point[j] = std::lerp(box.lower()[j], box.upper()[j], (real(place[j]) + 0.5) / side);
    objective.evaluate(ConstRow(point), &values[i]);
  }
  std::vector<double> sorted = values;
  std::ranges::sort(sorted);
  Backdrop greys(side, std::vector<double>(side));
  for (size_t i = 0; i < values.size(); ++i) {
    const double share = real(std::ranges::lower_bound(sorted, values[i]) - sorted.begin()) / real(sorted.size());
    greys[i / side][i % side] = std::lerp(darkest, 1.0, share);
  }
  return greys;
}

/// The first series of each algorithm's panel, in one panel. The first algorithm's comes last, and so lies on top.
Panel overlay(const Presentation& shown, const auto& panel_of, const auto& restyle) {
  Panel all;
  for (size_t a = shown.order.size(); a-- > 0;) {
    const Panel own = panel_of(a);
    if (own.is_empty()) continue;
    if (all.is_empty()) all = {.name = own.name, .x = own.x, .y = own.y};
    all.series.push_back({"", restyle(shown.styles[a].colour), own.series[0].x, own.series[0].y});
  }
  return all;
}

/// A problem's four panels, or none if a series was not recorded.
std::vector<Panel> search_row(const Presentation& shown, const ProblemResults& problem, const Catalog& catalog) {
  const CurveOptions means{.is_mean = true, .bands = CurveOptions::Bands::none};
  Panel history = overlay(
      shown, [&](size_t a) { return history_panel(shown, problem, a); },
      [](const std::string& colour) { return dots_in(colour, Style::Marker::circle, 1.5); });
  Panel trajectory = overlay(
      shown, [&](size_t a) { return trajectory_panel(shown, problem, a); },
      [](const std::string& colour) { return Style{.colour = colour, .width = 0.9}; });
  const ChosenFunction chosen = catalog.functions(parse_choice(problem.name)).front();
  if (history.is_empty() || trajectory.is_empty() || !chosen.function->dimensions.allow(2)) return {};
  const auto planar = chosen.function->make(2, chosen.options);
  const Box& box = planar->info().box;
  history.x = linear_axis("x₁", box.lower()[0], box.upper()[0], 4);
  history.y = linear_axis("x₂", box.lower()[1], box.upper()[1], 4);
  history.backdrop = landscape_of(*planar);
  trajectory.y = linear_value_axis("x₁", heights_of(trajectory.series));
  std::vector<Panel> row = {history, trajectory, series_panel(shown, problem, "mean_fitness", means),
                            convergence_panel(shown, problem, means)};
  constexpr const char* titles[search_panels_in_row] = {"history", "trajectory", "mean fitness", "convergence"};
  for (size_t i = 0; i < row.size(); ++i) {
    if (row[i].is_empty()) return {};
    row[i].title = fmt::format("{}: {}", shown.name_of(problem), titles[i]);
    row[i].height = 82;
    for (Series& curve : row[i].series)
      curve.style = {curve.style.colour,
                     curve.style.dash,
                     i == 0 ? curve.style.marker : Style::Marker::none,
                     true,
                     std::min(curve.style.width, 1.4),
                     curve.style.marker_size};
  }
  return row;
}

Settings settings_in(const Presentation& shown, const Catalog& catalog) {
  return catalog.choose_algorithm(parse_choice(shown.results.cells().front()->definition)).settings;
}

/// Of the first run that has the series. An iteration costs an evaluation for each member, as the start does.
Series by_iteration(const Presentation& shown, const Catalog& catalog, std::string_view name) {
  const StoredCell& cell = *shown.results.cells().front();
  const double population = settings_in(shown, catalog).find("population").value_or(1);
  for (const auto& [seed, run] : cell.runs) {
    const Trace trace = cell.trace(run);
    const auto found = std::ranges::find(trace.series, name, &NamedSeries::name);
    if (found == trace.series.end()) continue;
    Series series{.label = "", .style = {}, .y = found->values};
    for (const uint64_t spent : found->evaluations) series.x.push_back(real(spent) / population);
    return series;
  }
  return {};
}

Axis iterations_axis(const Series& series) {
  Axis axis = evaluations_axis(series.x.back());
  axis.label = "Iteration t";
  return axis;
}

/// The array factor of Eq. 28 in dB, relative to the beam's direction, with its peak side-lobe level in the label.
Series beam_of(const std::string& name, const Style& style, const std::vector<double>& design) {
  constexpr size_t nodes = Beamforming::nodes;
  const auto amplitude_at = [&](double angle) {
    std::complex<double> field;
    for (size_t k = 0; k < nodes; ++k)
      field += std::polar(design[k], design[nodes + k] + Beamforming::path_phase(k, angle));
    return std::abs(field);
  };
  const Beamforming problem;
  const Vector point{std::span(design)};
  double level = 0;
  Objective(problem).evaluate(ConstRow(point), &level);
  Series beam{fmt::format("{}: {}{:.3f} dB", name, level < 0 ? "−" : "", std::abs(level)), style};
  for (size_t m = 0; m <= Beamforming::angles; ++m) {
    const double degrees = beam.x.emplace_back(360 * real(m) / Beamforming::angles - 180);
    beam.y.push_back(20 * std::log10(amplitude_at(degrees * pi / 180) / amplitude_at(0)));
  }
  return beam;
}

/// Of an even number of runs, the better of the middle two. Empty if all failed.
std::vector<double> median_design(const StoredCell& cell) {
  std::vector<const StoredRun*> runs;
  for (const auto& [seed, run] : cell.runs) {
    if (!run.failed() && std::isfinite(run.best_value)) runs.push_back(&run);
  }
  std::ranges::stable_sort(runs, {}, &StoredRun::best_value);
  return runs.empty() ? std::vector<double>{} : cell.trace(*runs[(runs.size() - 1) / 2]).x;
}

}  // namespace

Panel rank_counts_panel(const Presentation& shown) {
  const size_t count = shown.order.size();
  std::vector<std::vector<double>> times(count, std::vector<double>(count));  // By rank, then by algorithm.
  size_t problems = 0;
  for (const ProblemResults& problem : shown.results.problems) {
    if (!problem.is_complete()) continue;
    ++problems;
    const std::vector<double> ranks = ranks_of(standings_in(problem)).of;
    for (size_t a = 0; a < count; ++a)
      ++times[std::ranges::count_if(ranks, [&](double other) { return other < ranks[a]; })][a];
  }
  if (problems == 0 || count < 2) return {};
  Panel panel{.name = "rank-counts",
              .title = shown.scope(),
              .caption = fmt::format("On how many of {} each algorithm's mean error has each rank; lighter is better. "
                                     "Ties share the better rank.",
                                     counted(problems, "function")),
              .x = column_axis(shown.names),
              .y = linear_axis("Functions", 0, real(problems), static_cast<int>(std::min<size_t>(problems, 6))),
              .height = 255};
  std::vector<double> tops(count);
  for (size_t rank = 0; rank < count; ++rank) {
    const double share = real(rank) / real(count - 1);
    Bars layer{fmt::format("Rank {}", rank + 1), rank_colour(share), share > 0.7, tops};
    for (size_t a = 0; a < count; ++a) tops[a] += times[rank][a];
    layer.upper = tops;
    panel.bars.push_back(std::move(layer));
  }
  return panel;
}

std::vector<Panel> search_panels(const Presentation& shown, const Catalog& catalog) {
  std::vector<Panel> panels;
  for (const ProblemResults& problem : shown.results.problems)
    std::ranges::move(search_row(shown, problem, catalog), std::back_inserter(panels));
  for (size_t i = 0; i < panels.size(); ++i) {
    if (i + search_panels_in_row < panels.size()) panels[i].x.label.clear();
    panels[i].caption =
        "The history and the trajectory are of the first run, and the curves are means of the runs. All are measured "
        "on "
        "the evaluated points. In place of the paper's surface, the function of two variables lies behind the history, "
        "darker where it is lower.";
  }
  return panels;
}

Panel awareness_panel(const Presentation& shown, const Catalog& catalog) {
  Series curve = by_iteration(shown, catalog, "awareness");
  if (curve.x.empty()) return {};
  curve.style = {.colour = shown.styles[0].colour, .width = 1.8};
  return {.name = "awareness",
          .caption = "The awareness probability of Eq. 7, as a run used it.",
          .x = iterations_axis(curve),
          .y = linear_value_axis("Awareness probability AP", heights_of({curve})),
          .series = {curve}};
}

Panel weight_panel(const Presentation& shown, const Catalog& catalog) {
  Series drawn = by_iteration(shown, catalog, "weight");
  if (drawn.x.empty()) return {};
  drawn.label = "Drawn in a run";
  drawn.style = dots_in("#808080");
  const Settings settings = settings_in(shown, catalog);
  const auto between = [&](const std::string& name, double share) {
    return std::lerp(settings.find(name + "_min").value_or(not_a_number),
                     settings.find(name + "_max").value_or(not_a_number), share);
  };
  const auto curve_at = [&](double r, const char* label, const Style& style) {
    Series curve{label, style, drawn.x};
    for (const double t : curve.x)
      curve.y.push_back(
          between("weight", 1 / (1 + std::exp(0.1 * r * t * between("learning_factor", t / drawn.x.back())))));
    return curve;
  };
  std::vector<Series> series = {
      drawn, curve_at(1, "r = 1", {.colour = shown.styles[0].colour, .width = 1.8}),
      curve_at(-1, "r = −1", {style_of(0).colour, Style::Dash::dashed, Style::Marker::none, true, 1.8})};
  return {.name = "weight",
          .caption =
              "The weight of Eq. 19. It falls, as the paper describes, only where r is positive. Rookery draws r "
              "from a standard normal distribution, so the weights of a run spread towards both limits.",
          .x = iterations_axis(drawn),
          .y = linear_value_axis("Weight w", heights_of(series)),
          .series = std::move(series)};
}

Panel nodes_panel() {
  constexpr double radius = Beamforming::field_radius;
  constexpr double side = 250;
  Series nodes{"Node", dots_in("#D7191C", Style::Marker::circle, 8)};
  nodes.style.width = 2;  // On top of the lines.
  for (size_t k = 0; k < Beamforming::nodes; ++k) {
    nodes.x.push_back(Beamforming::wavelengths_from_centre[k] * std::cos(Beamforming::bearing[k]));
    nodes.y.push_back(Beamforming::wavelengths_from_centre[k] * std::sin(Beamforming::bearing[k]));
  }
  Series circle{"Radius 6λ", {.colour = "#404040"}};
  for (int degrees = 0; degrees <= 360; degrees += 2) {
    circle.x.push_back(radius * std::cos(degrees * pi / 180));
    circle.y.push_back(radius * std::sin(degrees * pi / 180));
  }
  const Series direction{"Beam direction", {style_of(0).colour, Style::Dash::dashed}, {0, radius}, {0, 0}};
  Axis axis = linear_axis("x / λ", -1.1 * radius, 1.1 * radius, 7);
  axis.has_grid = true;
  Panel panel{
      .name = "nodes",
      .caption =
          "The six nodes of the beamforming problem. The paper gives no coordinates, so these are Rookery's own.",
      .x = axis,
      .y = axis,
      .series = {nodes, circle, direction},
      .height = side,
      .widest = side};
  panel.y.label = "y / λ";
  return panel;
}

std::vector<Panel> beam_panels(const Presentation& shown) {
  constexpr double floor = -25;  // Of the axis, in dB. Nulls go far deeper.
  std::vector<Series> beams;
  std::vector<std::string> names;
  for (const StoredCell* cell : shown.results.cells()) {
    const size_t a = shown.results.algorithm_index(cell->algorithm);
    const std::vector<double> design = median_design(*cell);
    if (design.empty()) continue;
    const Style style{shown.styles[a].colour, beams.empty() ? Style::Dash::solid : Style::Dash::dashed,
                      Style::Marker::none, true, beams.empty() ? 1.2 : 1.3};
    beams.push_back(beam_of(names.emplace_back(shown.names[a]), style, design));
  }
  if (beams.empty()) return {};
  std::vector<double> steered(2 * Beamforming::nodes, 1);
  for (size_t k = 0; k < Beamforming::nodes; ++k) steered[Beamforming::nodes + k] = -Beamforming::path_phase(k, 0);
  beams.push_back(beam_of("Unoptimised", {.colour = "#b0b0b0", .width = 0.9}, steered));
  for (Series& beam : beams) {
    for (double& level : beam.y) level = std::max(level, floor);
  }
  Axis angles{.label = "Angle θ (degrees)", .from = -180, .to = 180};
  for (int degrees = -180; degrees <= 180; degrees += 45)
    angles.ticks.push_back({real(degrees), fmt::format("{}{}", degrees < 0 ? "−" : "", std::abs(degrees))});
  Axis levels = linear_axis("Level (dB)", floor, std::ranges::max(heights_of(beams)) + 1.5);
  levels.has_grid = true;
  std::vector<Panel> panels;
  for (size_t rival = names.size() > 1 ? 1 : 0; rival < names.size(); ++rival) {
    Panel& panel = panels.emplace_back(
        Panel{.name = "beams",
              .title = rival == 0 ? names[0] : fmt::format("{} and {}", names[0], names[rival]),
              .caption =
                  "The beam pattern of each algorithm's median run on Rookery's own nodes, relative to the direction "
                  "θ = 0 and cut off at −25 dB. The legend gives the peak side-lobe levels. The unoptimised nodes have "
                  "equal amplitudes, and are in phase at θ = 0.",
              .x = angles,
              .y = levels,
              .series = {beams.back(), beams[0]},
              .height = 140});
    if (rival > 0) panel.series.push_back(beams[rival]);
  }
  return panels;
}

}  // namespace rookery
