#include "runner/report/figure_json.hpp"

#include <nlohmann/json.hpp>
#include <span>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using Description = nlohmann::ordered_json;

const char* word_for(auto choice, std::initializer_list<const char*> words) {
  return std::data(words)[static_cast<size_t>(choice)];
}

Description values_json(std::span<const double> values, const Axis& axis) {
  Description shown = Description::array();
  for (const double value : values) shown.push_back(axis.shown(value));
  return shown;
}

Description axis_json(const Axis& axis) {
  Description ticks = Description::array();
  for (const Tick& tick : axis.ticks) ticks.push_back({{"value", tick.value}, {"label", figure_text(tick.label)}});
  return {{"label", axis.label},
          {"scale", word_for(axis.scale, {"linear", "logarithmic", "names"})},
          {"from", axis.from},
          {"to", axis.to},
          {"ticks", ticks},
          {"zero_gap", axis.zero_gap},
          {"has_grid", axis.has_grid},
          {"place", word_for(axis.place, {"usual", "top", "hidden"})}};
}

Description style_json(const Style& style) {
  return {{"colour", style.colour},
          {"dash", word_for(style.dash, {"solid", "dashed", "dotted", "dash_dot", "none"})},
          {"marker", word_for(style.marker, {"none", "circle", "square", "triangle", "triangle_down", "diamond",
                                             "pentagon", "cross"})},
          {"width", style.width}};
}

Description series_json(const std::vector<Series>& all, const Figure& figure) {
  Description list = Description::array();
  for (const Series& series : all) {
    list.push_back({{"label", figure_text(series.label)},
                    {"style", style_json(series.style)},
                    {"x", values_json(series.x, figure.x)},
                    {"y", values_json(series.y, figure.y)},
                    {"lower", values_json(series.lower, figure.y)},
                    {"upper", values_json(series.upper, figure.y)}});
  }
  return list;
}

}  // namespace

std::string figure_json(const Figure& figure) {
  Description json = {{"name", printable(figure.name)},
                      {"title", figure_text(figure.title, longest_title)},
                      {"caption", printable(figure.caption)},
                      {"width", figure.width},
                      {"height", figure.height},
                      {"x", axis_json(figure.x)},
                      {"y", axis_json(figure.y)},
                      {"series", series_json(figure.series, figure)},
                      {"band_opacity", figure.band_opacity},
                      {"boxes", Description::array()},
                      {"heat_map", nullptr},
                      {"guides", series_json(figure.guides, figure)},
                      {"side_labels", Description::array()}};
  for (const BoxPlot& box : figure.boxes) {
    json["boxes"].push_back({{"row", box.row},
                             {"style", style_json(box.style)},
                             {"marks", values_json(box.marks, figure.x)},
                             {"outliers", values_json(box.outliers, figure.x)}});
  }
  if (const auto& map = figure.heat_map) {
    json["heat_map"] = {{"rows", map->rows},
                        {"low", map->low},
                        {"high", map->high},
                        {"palette", map->palette},
                        {"white_below", map->white_below}};
  }
  for (const SideLabel& label : figure.side_labels)
    json["side_labels"].push_back({{"text", label.text()}, {"y", label.y}, {"is_left", label.is_left}});
  return json.dump();
}

}  // namespace rookery
