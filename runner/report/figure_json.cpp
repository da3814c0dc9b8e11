#include "runner/report/figure_json.hpp"

#include <nlohmann/json.hpp>
#include <span>

#include "runner/report/drawing.hpp"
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
  for (const Tick& tick : axis.ticks) ticks.push_back({{"value", tick.value}, {"label", tick.label}});
  return {{"label", axis.label},
          {"scale", word_for(axis.scale, {"linear", "logarithmic", "names"})},
          {"from", axis.from},
          {"to", axis.to},
          {"ticks", ticks},
          {"zero_gap", axis.zero_gap},
          {"has_grid", axis.has_grid},
          {"place", word_for(axis.place, {"usual", "top", "hidden"})},
          {"is_turned", axis.is_turned}};
}

Description style_json(const Style& style) {
  return {{"colour", style.colour},
          {"dash", word_for(style.dash, {"solid", "dashed", "dash_dot", "dotted", "none"})},
          {"marker", word_for(style.marker, {"none", "circle", "square", "triangle", "triangle_down", "diamond",
                                             "pentagon", "cross", "plus", "star"})},
          {"is_filled", style.is_filled},
          {"width", style.width},
          {"marker_size", style.marker_size}};
}

Description series_json(const std::vector<Series>& all, const Panel& panel) {
  Description list = Description::array();
  for (const Series& series : all) {
    list.push_back({{"label", figure_text(series.label)},
                    {"style", style_json(series.style)},
                    {"x", values_json(series.x, panel.x)},
                    {"y", values_json(series.y, panel.y)},
                    {"lower", values_json(series.lower, panel.y)},
                    {"upper", values_json(series.upper, panel.y)},
                    {"first_marker", series.first_marker},
                    {"marker_step", series.marker_step}});
  }
  return list;
}

Description panel_json(const Panel& panel) {
  const Frame& frame = panel.frame;
  Description json = {
      {"title", panel.title},
      {"frame", {{"left", frame.left}, {"top", frame.top}, {"width", frame.width}, {"height", frame.height}}},
      {"x", axis_json(panel.x)},
      {"y", axis_json(panel.y)},
      {"series", series_json(panel.series, panel)},
      {"band_opacity", band_opacity},
      {"boxes", Description::array()},
      {"heat_map", nullptr},
      {"bars", Description::array()},
      {"bar_width", bar_width},
      {"backdrop", panel.backdrop},
      {"guides", series_json(panel.guides, panel)},
      {"side_labels", Description::array()}};
  for (const BoxPlot& box : panel.boxes) {
    json["boxes"].push_back({{"row", box.row},
                             {"style", style_json(box.style)},
                             {"marks", values_json(box.marks, panel.x)},
                             {"outliers", values_json(box.outliers, panel.x)}});
  }
  if (const auto& map = panel.heat_map) {
    json["heat_map"] = {{"rows", map->rows},
                        {"low", map->low},
                        {"high", map->high},
                        {"palette", map->palette},
                        {"white_below", map->white_below},
                        {"has_numbers", map->has_numbers}};
  }
  for (const Bars& layer : panel.bars) {
    std::vector<std::string> numbers(layer.lower.size());
    for (size_t i = 0; i < numbers.size(); ++i) numbers[i] = panel.number_in(layer, i);
    json["bars"].push_back({{"label", layer.label},
                            {"colour", layer.colour},
                            {"is_dark", layer.is_dark},
                            {"lower", layer.lower},
                            {"upper", layer.upper},
                            {"numbers", numbers}});
  }
  for (const SideLabel& label : panel.side_labels)
    json["side_labels"].push_back({{"text", label.text}, {"y", label.y}, {"is_left", label.is_left}});
  return json;
}

}  // namespace

std::string figure_json(const Figure& figure) {
  Description json = {{"name", printable(figure.name)},
                      {"caption", printable(figure.caption)},
                      {"width", figure.width},
                      {"height", figure.height},
                      {"sizes",
                       {{"font", font_size},
                        {"tick", tick_length},
                        {"sample", sample_length},
                        {"sample_gap", sample_gap},
                        {"patch", patch_height},
                        {"side_label_gap", side_label_gap},
                        {"png", png_magnification}}},
                      {"panels", Description::array()},
                      {"legend", Description::array()}};
  for (const Panel& panel : figure.panels) json["panels"].push_back(panel_json(panel));
  for (const LegendEntry& entry : figure.legend)
    json["legend"].push_back({{"label", entry.label},
                              {"style", style_json(entry.style)},
                              {"x", entry.x},
                              {"y", entry.y},
                              {"is_area", entry.is_area}});
  return json.dump();
}

}  // namespace rookery
