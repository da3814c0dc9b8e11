// Finds the runs of each of a paper's figures, and gives the figure its number and its caption.
#include "runner/studies/paper_figures.hpp"

#include <algorithm>
#include <numeric>

#include "runner/analysis/cautions.hpp"
#include "runner/archive/selection.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/report/figure_kinds.hpp"
#include "runner/studies/paper_figures_list.hpp"
#include "runner/studies/paper_figures_panels.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using FigureCells = std::vector<const StoredCell*>;

std::vector<std::string> listed_in(std::string_view list) {
  return list.empty() ? std::vector<std::string>{} : split(list, ',');
}

std::vector<uint64_t> functions_of(const PaperFigure& figure) {
  constexpr uint64_t most = 100;
  return *figure.functions == '\0' ? std::vector<uint64_t>{}
                                   : parse_ranges("function", figure.functions, 1, most, most);
}

/// With every reading, in the order of the protocol.
FigureCells candidates_for(const PaperFigure& figure, const Reproduction& reproduction) {
  const std::vector<std::string> tags = listed_in(figure.tags);
  const std::vector<uint64_t> functions = functions_of(figure);
  FigureCells cells;
  for (const ReproducedTable& table : reproduction.tables) {
    if (std::ranges::find_first_of(table.tags, tags) == table.tags.end()) continue;
    std::ranges::copy_if(table.cells, std::back_inserter(cells), [&](const StoredCell* cell) {
      return std::ranges::count(cells, cell) == 0 &&
             (functions.empty() || std::ranges::count(functions, function_number(cell->problem)) > 0);
    });
  }
  return cells;
}

/// A column's plain label, or that of its first inferred reading. Either stands in where the other is lacking.
std::string label_for(const std::string& column, const FigureCells& cells, bool is_inferred) {
  std::string label;
  for (const StoredCell* cell : cells) {
    if (column_of(cell->algorithm) != column) continue;
    if ((cell->algorithm != column) == is_inferred) return cell->algorithm;
    if (label.empty()) label = cell->algorithm;
  }
  return label;
}

/// One reading of each column and of each problem, column by column.
FigureCells cells_of_reading(const PaperFigure& figure, FigureCells cells, bool is_inferred) {
  std::set<std::string> problems;
  for (const StoredCell* cell : cells) problems.insert(cell->problem);
  std::erase_if(cells, [&](const StoredCell* cell) {
    return is_inferred ? problems.contains(cell->problem + std::string(inferred_variant))
                       : cell->problem.ends_with(inferred_variant);
  });
  std::vector<std::string> columns = listed_in(figure.columns);
  const bool compares = columns.size() > 1 && figure.kind != PaperFigure::Kind::beams;
  for (const StoredCell* cell : *figure.columns == '\0' ? cells : FigureCells{}) {
    if (std::ranges::count(columns, column_of(cell->algorithm)) == 0) columns.push_back(column_of(cell->algorithm));
  }
  FigureCells chosen;
  for (const std::string& column : columns) {
    const std::string label = label_for(column, cells, is_inferred);
    std::ranges::copy_if(cells, std::back_inserter(chosen),
                         [&](const StoredCell* cell) { return cell->algorithm == label; });
  }
  if (compares && !chosen.empty() && chosen.front()->algorithm == chosen.back()->algorithm) return {};
  return chosen;
}

StoredCell with_best_run_only(StoredCell cell) {
  const auto standing = [](const auto& entry) { return std::pair(entry.second.failed(), entry.second.best_value); };
  if (!cell.runs.empty()) cell.runs = {*std::ranges::min_element(cell.runs, {}, standing)};
  return cell;
}

/// It follows from the place among the paper's columns, so an algorithm looks the same in figures that share them.
Style style_in_paper(size_t place) {
  constexpr size_t shapes = 9;
  constexpr size_t dashes = 3;
  if (place == 0) return {"#D7191C", Style::Dash::solid, Style::Marker::circle, true, 2.2, 6.5};
  const size_t red = 8;  // Among the colours of `style_of`.
  return {style_of(place <= red ? place - 1 : place).colour, Style::Dash((place - 1) % dashes),
          Style::Marker(1 + place % shapes), false};
}

void dress(const PaperFigure& figure, Presentation& shown) {
  const std::vector<std::string> columns = listed_in(figure.columns);
  std::iota(shown.order.begin(), shown.order.end(), size_t{0});
  for (const size_t a : shown.order) {
    const std::string& label = shown.results.algorithms[a];
    shown.names[a] = name_in_paper(label);
    shown.styles[a] =
        style_in_paper(columns.empty() ? a + 1 : std::ranges::find(columns, column_of(label)) - columns.begin());
  }
  for (const ProblemResults& problem : shown.results.problems) {
    if (function_number(problem.name) == 0) continue;
    shown.problem_names[problem.name] = fmt::format("F{}{}", function_number(problem.name),
                                                    problem.name.ends_with(inferred_variant) ? " (inferred)" : "");
  }
}

/// Kinds with a panel for each problem give one for each, even if it is empty.
std::vector<Panel> panels_for(const PaperFigure& figure, const Presentation& shown, const Catalog& catalog) {
  using enum PaperFigure::Kind;
  switch (figure.kind) {
    case rank_counts:
      return {rank_counts_panel(shown)};
    case scalability:
      return scalability_panels(shown);
    case behaviour:
      return search_panels(shown, catalog);
    case awareness:
      return {awareness_panel(shown, catalog)};
    case weight:
      return {weight_panel(shown, catalog)};
    case nodes:
      return {nodes_panel()};
    case beams:
      return beam_panels(shown);
    case mean_curves:
    case best_curves:
    case boxes:
      break;
  }
  std::vector<Panel> panels;
  for (const ProblemResults& problem : shown.results.problems) {
    Panel& panel = panels.emplace_back(figure.kind == boxes
                                           ? box_panel(shown, problem)
                                           : convergence_panel(shown, problem, {true, CurveOptions::Bands::none}));
    panel.title = fmt::format("{}, D = {}", shown.name_of(problem), problem.dimension);
    panel.caption = figure.kind == boxes         ? "The final errors. Whiskers reach 1.5 interquartile ranges."
                    : figure.kind == mean_curves ? "The least error so far, as the mean of the runs."
                                                 : "The least error so far in each algorithm's best run.";
  }
  return panels;
}

/// What the caption says besides what the panels show.
std::string remarks_on(const PaperFigure& figure, const FigureCells& cells, bool is_inferred) {
  using enum PaperFigure::Kind;
  std::string text;
  if (figure.kind != awareness && figure.kind != weight && figure.kind != nodes) {
    const auto [fewest, most] =
        std::ranges::minmax(cells, {}, [](const StoredCell* cell) { return cell->runs.size(); });
    text += fmt::format(" Each algorithm has {}{}.",
                        fewest->runs.size() < most->runs.size() ? fmt::format("{} to ", fewest->runs.size()) : "",
                        counted(most->runs.size(), "run"));
  }
  std::vector<std::string> lacking;
  for (const std::string& column : listed_in(figure.columns)) {
    if (label_for(column, cells, false).empty()) lacking.push_back(name_in_paper(column));
  }
  if (!lacking.empty()) text += fmt::format(" In the paper's figure, but not run here: {}.", join(lacking));
  if (*figure.remark != '\0') text += fmt::format(" {}", figure.remark);
  if (is_inferred)
    text += " This is the inferred reading: what is named with brackets departs from the printed protocol.";
  return text;
}

/// The paper's numbers of one entry of the list.
struct FigureNumbers {
  uint64_t first, last, step;

  std::string title() const {
    if (first == last) return fmt::format("Figure {}", first);
    return step == 1 ? fmt::format("Figures {} to {}", first, last)
                     : fmt::format("Figures {}, {}, …, {}", first, first + step, last);
  }
  std::string file_stem() const {
    return first == last ? fmt::format("fig-{:02}", first) : fmt::format("fig-{:02}-to-{:02}", first, last);
  }
};

struct DrawnFigure {
  std::string title;
  std::vector<std::string> cautions = {};
  std::vector<Figure> pages = {};
  std::vector<Figure> singles = {};  ///< Where the paper has a figure for each function.
};

Layout layout_of(const PaperFigure& figure) {
  if (figure.kind == PaperFigure::Kind::behaviour) return {page_width, search_panels_in_row};
  return figure.kind == PaperFigure::Kind::beams ? Layout{page_width, 1} : Layout{};
}

DrawnFigure draw_reading(const PaperFigure& figure, const FigureCells& cells, bool is_inferred, const Archive& archive,
                         const Catalog& catalog) {
  std::deque<StoredCell> best_runs;
  FigureCells shown_cells = cells;
  if (figure.kind == PaperFigure::Kind::best_curves) {
    for (const StoredCell*& cell : shown_cells) cell = &best_runs.emplace_back(with_best_run_only(*cell));
  }
  const Results results(shown_cells, {.zero = 0});  // The papers do not round small errors to 0.
  const Comparison comparison(results, results.algorithms.front(), 0.05);
  Presentation shown(results, comparison, archive);
  dress(figure, shown);

  const std::string remarks = remarks_on(figure, cells, is_inferred);
  const auto pages_of = [&](std::vector<Panel> panels, const FigureNumbers& numbers, const std::string& topic) {
    for (Panel& panel : panels)
      panel.caption = fmt::format("{} of the paper. {}{}", numbers.title(), panel.caption, remarks);
    return lay_out(std::move(panels),
                   fmt::format("{}-{}{}", numbers.file_stem(), topic, is_inferred ? "-inferred" : ""),
                   layout_of(figure));
  };
  const std::vector<uint64_t> functions = functions_of(figure);
  const FigureNumbers all{figure.number, figure.number + figure.step * (std::max<size_t>(functions.size(), 1) - 1),
                          figure.step};
  DrawnFigure drawn{fmt::format("{}: {}{}", all.title(), figure.topic, is_inferred ? " (inferred)" : ""),
                    cautions_on(cells)};
  std::ranges::replace(drawn.title, '-', ' ');
  std::vector<Panel> panels = panels_for(figure, shown, catalog);
  for (size_t p = 0; figure.step > 0 && p < panels.size(); ++p) {
    const uint64_t function = function_number(results.problems[p].name);
    const uint64_t number = figure.number + figure.step * (std::ranges::find(functions, function) - functions.begin());
    std::ranges::move(pages_of({panels[p]}, {number, number, 0}, fmt::format("{}-f{}", figure.topic, function)),
                      std::back_inserter(drawn.singles));
    panels[p].title = fmt::format("Fig. {}: {}", number, panels[p].title);
  }
  drawn.pages = pages_of(std::move(panels), all, figure.topic);
  return drawn;
}

}  // namespace

void add_paper_figures(Page& page, const Reproduction& reproduction, const Archive& archive, const Catalog& catalog) {
  std::vector<DrawnFigure> drawn;
  for (const PaperFigure& figure : paper_figures()) {
    if (figure.study != reproduction.study.name) continue;
    const FigureCells candidates = candidates_for(figure, reproduction);
    const FigureCells printed = cells_of_reading(figure, candidates, false);
    const FigureCells inferred = cells_of_reading(figure, candidates, true);
    if (!printed.empty()) drawn.push_back(draw_reading(figure, printed, false, archive, catalog));
    if (!inferred.empty() && inferred != printed)
      drawn.push_back(draw_reading(figure, inferred, true, archive, catalog));
  }
  std::erase_if(drawn, [](const DrawnFigure& figure) { return figure.pages.empty(); });
  if (!drawn.empty()) page.heading("The paper's figures");
  for (DrawnFigure& figure : drawn) {
    page.fold(figure.title, [&] {
      page.cautions(figure.cautions);
      page.figures(std::move(figure.pages));
    });
    page.attach(std::move(figure.singles));
  }
}

}  // namespace rookery
