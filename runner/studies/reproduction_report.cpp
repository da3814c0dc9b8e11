#include "runner/studies/reproduction_report.hpp"

#include <algorithm>
#include <cmath>

#include "runner/report/axes.hpp"
#include "runner/report/figures.hpp"
#include "runner/report/report.hpp"
#include "runner/report/statistics_tables.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool has_tag(const ReproducedTable& table, const char* tag) { return std::ranges::count(table.tags, tag) > 0; }

Figure agreement_figure(const ReproducedTable& table) {
  std::array<Series, 3> points = {{{describe(Agreement::reproduced), points_style(0, Style::Marker::circle)},
                                   {describe(Agreement::near), points_style(4, Style::Marker::triangle)},
                                   {describe(Agreement::differs), points_style(1, Style::Marker::cross)}}};
  std::vector<double> shown;
  for (const Finding& finding : table.findings) {
    if (finding.agreement == Agreement::not_comparable || std::isnan(finding.measured_value())) continue;
    Series& series = points.at(static_cast<size_t>(finding.agreement));
    shown.push_back(series.x.emplace_back(finding.published_value() - finding.optimum));
    shown.push_back(series.y.emplace_back(finding.measured_value() - finding.optimum));
  }
  if (shown.size() < 8) return {};
  Figure figure{.name = "agreement-table-" + table.name(),
                .caption = "Each comparable cell: its published error against ours.",
                .width = 620,
                .height = 420,
                .x = value_axis("published", shown, true),
                .y = value_axis("measured", shown, true)};
  std::ranges::copy_if(points, std::back_inserter(figure.series), [](const Series& one) { return !one.x.empty(); });
  const std::vector<double> ends = {figure.x.zero_gap > 0 ? 0 : figure.x.from, figure.x.to};
  figure.guides = {{"", {.colour = "#999999", .width = 1}, ends, ends}};
  return figure;
}

std::vector<Figure> scalability_figures(const Results& results, const Comparison& comparison) {
  std::vector<Figure> figures;
  std::vector<const ProblemResults*> dimensions;
  for (const ProblemResults& problem : results.problems) {
    dimensions.push_back(&problem);
    if (&problem != &results.problems.back() && std::next(&problem)->name == problem.name) continue;
    figures.push_back(scalability_figure(results, dimensions, comparison.ranking));
    dimensions.clear();
  }
  return figures;
}

void add_table(Page& page, const ReproducedTable& table, const Catalog& catalog) {
  const bool is_numbered = table.name().find_first_not_of("0123456789-") == std::string::npos;
  page.heading(2, (is_numbered ? "Table " : "") + join(table.tags));
  const Results results(table.cells, {});
  const Comparison comparison(results, std::nullopt, 0.05);
  std::vector<std::string> notes = results.notes;
  std::ranges::copy(sourcing_notes(results, catalog), std::back_inserter(notes));
  page.cautions(notes);
  page.table(table.findings.empty() ? means_table(results, comparison, comparison.ranking)
                                    : findings_table(table.findings));

  const auto add = [&](std::vector<Figure> figures) {
    for (Figure& figure : figures) figure.name = table.name() + "-" + figure.name;
    page.figures(std::move(figures));
  };
  page.figures({agreement_figure(table)});
  add({critical_difference_figure(results, comparison)});
  for (const ProblemGroup& group : group_problems(results)) add({rank_map_figure(results, group, comparison.ranking)});
  if (has_tag(table, "scalability")) add(scalability_figures(results, comparison));
  if (has_tag(table, "scalability") || has_tag(table, "sensitivity")) return;
  for (const ProblemResults& problem : results.problems) {
    page.heading(4, problem.describe(), split(split(problem.name, '/').back(), ':').front());
    add({convergence_figure(results, problem, comparison.ranking), box_figure(results, problem, comparison.ranking)});
  }
}

}  // namespace

void write_reproduction(const Reproduction& reproduction, const Archive& archive, const Catalog& catalog,
                        const std::string& folder) {
  const Table verdicts = verdicts_table(reproduction);
  const Table rankings = rankings_table(reproduction);
  write_file(folder + "/cells.csv", render(findings_table(reproduction.all_findings()), Format::csv));
  std::string latex = render(verdicts, Format::latex) + render(rankings, Format::latex);
  for (const ReproducedTable& table : reproduction.tables)
    latex += render(findings_table(table.findings), Format::latex);
  write_file(folder + "/tables.tex", latex);

  Page page(reproduction.study.title, "Published results beside those measured by Rookery");
  page.heading(2, "Summary");
  page.table(verdicts);
  page.paragraph(agreement_rule);
  page.table(rankings);
  page.table(designs_table(reproduction, catalog));
  for (const ReproducedTable& table : reproduction.tables) add_table(page, table, catalog);
  add_provenance(page, Results(archive.all_cells(), {}), archive, catalog);
  page.write(folder + "/report.html", folder + "/figures");
}

}  // namespace rookery
