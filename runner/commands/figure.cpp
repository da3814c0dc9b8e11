#include "runner/commands/figure.hpp"

#include <algorithm>
#include <set>

#include <filesystem>
#include "runner/analysis/cautions.hpp"
#include "runner/report/drawing.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

using ShownProblems = std::vector<const ProblemResults*>;

/// Those of the analysis that the options name. A problem's whole name does not also stand for its variants.
ShownProblems problems_to_show(const FigureOptions& options, const Analysis& analysis) {
  Selection wanted;
  if (!options.problem.empty()) wanted.problems = {options.problem};
  if (options.dimension) wanted.dimensions = {*options.dimension};
  std::set<std::pair<std::string, uint64_t>> named;
  for (const StoredCell* cell : select_cells(analysis.archive, wanted)) named.emplace(cell->problem, cell->dimension);
  ShownProblems shown;
  for (const ProblemResults& problem : analysis.results.problems) {
    if (named.contains({problem.name, problem.dimension})) shown.push_back(&problem);
  }
  if (shown.empty()) refuse("the filters leave out the problem or the dimension of this figure; widen one");
  const auto is_other = [&](const ProblemResults* one) { return lower_case(one->name) != lower_case(options.problem); };
  if (!std::ranges::all_of(shown, is_other)) std::erase_if(shown, is_other);
  return shown;
}

void require_one_panel(const std::vector<Panel>& panels, const std::string& kind) {
  if (panels.size() == 1) return;
  std::vector<std::string> titles;
  for (const Panel& panel : panels)
    titles.push_back(kind == "sensitivity" ? panel.title + " " + panel.x.label : panel.title);
  refuse("this {} figure has {} panels ({}); name one of the problems or dimensions, or draw them all as a page", kind,
         panels.size(), first_few(titles));
}

void require_series(const FigureKind& kind, const Results& results) {
  if (kind.name != "series") {
    if (!kind.series.empty()) refuse("--series is for the figure 'series', not for {}", in_quotes(kind.name));
    return;
  }
  std::set<std::string> names;
  for (const ProblemResults& problem : results.problems) names.merge(recorded_names(problem));
  if (names.empty()) refuse("these runs recorded no series; see --record, or call search.record in your algorithm");
  if (kind.series.empty()) refuse("name one of the series with --series: {}", join({names.begin(), names.end()}));
  if (!names.contains(kind.series)) refuse_unknown("series", kind.series, {names.begin(), names.end()});
}

}  // namespace

std::vector<Figure> figure(const FigureOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  FigureKind kind = options.kind;
  kind.name = parse_figure_kind(kind.name);
  const Analysis analysis(options.analysis);
  const PartialPresentation part(analysis.shown, problems_to_show(options, analysis));
  require_series(kind, part.results);
  std::vector<Panel> panels = panels_of(part.shown, kind);
  if (panels.empty()) refuse("these results give no {} figure: it needs {}", kind.name, need_of(kind.name));
  if (options.is_one_panel) require_one_panel(panels, kind.name);
  if (options.title && panels.size() > 1)
    refuse("a title is for a figure of one panel; name each problem with --name instead");
  if (options.title) panels[0].title = *options.title;
  return lay_out(std::move(panels), "", options.layout);
}

Output write_figure(const FigureOptions& options, const std::string& path, const Monitor& monitor) {
  const std::string ending = std::filesystem::path(path).extension();
  const std::string format = lower_case(ending).substr(ending.empty() ? 0 : 1);
  if (format != "pdf" && format != "svg" && format != "png")
    refuse("{} does not say which kind of file to write; let it end in .pdf, .svg or .png", in_quotes(path));
  const std::vector<Figure> figures = figure(options, monitor);
  const Monitoring monitoring(monitor);
  Table files{.columns = {"file", "panels", "width_mm", "height_mm"}};
  std::vector<const Figure*> all;
  for (const Figure& page : figures) {
    all.push_back(&page);
    const std::string name =
        figures.size() == 1 ? path
                            : fmt::format("{}-{}{}", path.substr(0, path.size() - ending.size()), all.size(), ending);
    require_no_archive_at(name);
    files.rows.push_back(
        {name, uint64_t{page.panels.size()}, {page.width * 25.4 / 96, 3}, {page.height * 25.4 / 96, 3}});
  }
  const Drawings drawings = draw(all, format);
  if (!drawings.obstacle.empty()) throw std::runtime_error(drawings.obstacle);
  for (size_t i = 0; i < figures.size(); ++i) write_file(files.rows[i][0].rounded(), drawings.files[i]);
  files.notes = {"Caption: " + figures.front().caption};
  return {.tables = {{"files", std::move(files)}}};
}

double parse_figure_width(std::string_view text) {
  if (lower_case(text) == "column") return column_width;
  if (lower_case(text) == "page") return page_width;
  return within("--width is column, page or a length", [&] { return parse_length("width", text); }) * 96 / 72.27;
}

CurveOptions parse_curve_options(const std::optional<std::string>& average, const std::optional<std::string>& bands) {
  const auto place_of = [](const char* what, const std::string& word, const std::vector<std::string>& words) {
    const auto found = std::ranges::find(words, lower_case(word));
    if (found == words.end()) refuse_unknown(what, word, words);
    return found - words.begin();
  };
  CurveOptions options;
  if (average) options.is_mean = place_of("kind of curve", *average, {"median", "mean"}) == 1;
  if (bands) options.bands = CurveOptions::Bands(1 + place_of("choice of bands", *bands, {"none", "control", "all"}));
  return options;
}

}  // namespace rookery::commands
