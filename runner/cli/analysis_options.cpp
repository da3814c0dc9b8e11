#include "runner/cli/analysis_options.hpp"

#include "core/text.hpp"
#include "runner/cli/options.hpp"
#include "runner/plan/syntax.hpp"

namespace rookery::cli {

std::vector<Option> with_filters(std::vector<Option> own) {
  own.insert(own.end(), {{"algorithms,a", "LIST", "Only these labels, in this order; a bare name covers its variants"},
                         {"problems,p", "LIST", "Only these suites, functions or ranges"},
                         {"dimensions,d", "LIST", "Only these dimensions"}});
  return own;
}

std::vector<Option> with_statistics(std::vector<Option> own) {
  own.insert(own.end(), {{"control", "ALGORITHM", "What the others are tested against; the default is the best ranked"},
                         {"at", "N", "A checkpoint in place of the end: 5000, 100D or 10%"},
                         {"values", nullptr, "Function values in place of errors"},
                         zero_option,
                         strict_ties_option,
                         {"target", "ERROR", "The error that counts as success; the default is 1e-8"},
                         level_option,
                         {"name", "LABEL=NAME", "Show an algorithm or a problem by this name; may be repeated"}});
  return with_filters(std::move(own));
}

Selection selection_of(const Arguments& arguments) {
  Selection selection{.algorithms = arguments.each("algorithms")};
  if (const auto text = arguments.list("problems")) selection.problems = split(*text, ',');
  if (const auto text = arguments.list("dimensions")) selection.dimensions = parse_dimensions(*text);
  return selection;
}

Measure measure_of(const Arguments& arguments) {
  Measure measure;
  measure.raw_values = arguments.has("values");
  measure.strict_ties = arguments.has("strict-ties");
  if (const auto text = arguments.value("zero")) measure.zero = commands::parse_zero(*text);
  if (const auto text = arguments.value("target")) measure.target = commands::parse_target(*text);
  return measure;
}

double level_of(const Arguments& arguments) {
  const auto text = arguments.value("level");
  return text ? commands::parse_level(*text) : commands::usual_level;
}

commands::AnalysisOptions analysis_options_of(const Arguments& arguments) {
  return {arguments.operands[0], selection_of(arguments),
          measure_of(arguments), arguments.value("control"),
          arguments.value("at"), level_of(arguments),
          code_of(arguments),    {arguments.each("name"), arguments.each("colour")}};
}

commands::StatsOptions stats_options_of(const Arguments& arguments, bool is_for_people) {
  commands::StatsOptions options{.analysis = analysis_options_of(arguments),
                                 .layout = {.is_for_people = is_for_people, .with_holm = arguments.has("holm")},
                                 .caption = arguments.value("caption"),
                                 .label = arguments.value("label")};
  if (const auto names = arguments.list("table")) options.tables = split(*names, ',');
  if (const auto words = arguments.list("rows")) options.layout.rows = parse_statistics(split(*words, ','));
  if (const auto text = arguments.value("digits")) options.layout.digits = parse_count_within("digits", *text, 1, 16);
  if (const auto text = arguments.value("width")) options.room.width = commands::parse_length("width", *text);
  if (const auto text = arguments.value("height")) options.room.height = commands::parse_length("height", *text);
  return options;
}

commands::FigureOptions figure_options_of(const Arguments& arguments, const std::string& kind) {
  commands::FigureOptions options{
      .analysis = analysis_options_of(arguments),
      .kind = {kind, arguments.value("series").value_or(""),
               commands::parse_curve_options(arguments.value("curve"), arguments.value("bands"))},
      .title = arguments.value("title")};
  if (const auto text = arguments.value("width")) options.layout.width = commands::parse_figure_width(*text);
  if (const auto text = arguments.value("columns"))
    options.layout.columns = parse_count_within("columns", *text, 1, 12);
  return options;
}

}  // namespace rookery::cli
