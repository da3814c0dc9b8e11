#include "runner/studies/reproduction_report.hpp"

#include <algorithm>
#include <cmath>

#include "runner/report/axes.hpp"
#include "runner/report/figure_kinds.hpp"
#include "runner/report/paper_tables.hpp"
#include "runner/report/report.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool has_tag(const ReproducedTable& table, const char* tag) { return std::ranges::count(table.tags, tag) > 0; }

Panel agreement_panel(const ReproducedTable& table) {
  std::map<Agreement, Series> points = {{Agreement::reproduced, {"", points_style(0, Style::Marker::circle)}},
                                        {Agreement::near, {"", points_style(4, Style::Marker::triangle)}},
                                        {Agreement::differs, {"", points_style(1, Style::Marker::cross)}},
                                        {Agreement::inconclusive, {"", points_style(5, Style::Marker::plus)}}};
  std::vector<double> shown;
  for (const Finding& finding : table.findings) {
    if (finding.agreement == Agreement::not_comparable || std::isnan(finding.measured_value())) continue;
    Series& series = points.at(finding.agreement);
    series.label = describe(finding.agreement);
    shown.push_back(series.x.emplace_back(finding.published_value() - finding.optimum));
    shown.push_back(series.y.emplace_back(finding.measured_value() - finding.optimum));
  }
  if (shown.size() < 8) return {};
  Panel panel{.name = "agreement-table-" + table.name(),
              .caption = "Each comparable cell: its published error against ours.",
              .x = value_axis("Published", shown, true),
              .y = value_axis("Measured", shown, true)};
  for (const auto& [agreement, series] : points) {
    if (!series.x.empty()) panel.series.push_back(series);
  }
  const std::vector<double> ends = {panel.x.zero_gap > 0 ? 0 : panel.x.from, panel.x.to};
  panel.guides = {{"", {.colour = "#999999", .width = 1}, ends, ends}};
  return panel;
}

void add_table(Page& page, const ReproducedTable& table, const Archive& archive, const Catalog& catalog) {
  const bool is_numbered = table.name().find_first_not_of("0123456789-") == std::string::npos;
  page.heading((is_numbered ? "Table " : "") + join(table.tags));
  const Results results(table.cells, {});
  const Comparison comparison(results, std::nullopt, 0.05);
  const Presentation shown(results, comparison, archive);
  std::vector<std::string> notes = results.notes;
  std::ranges::copy(sourcing_notes(results, catalog), std::back_inserter(notes));
  page.cautions(notes);
  page.figures(lay_out({agreement_panel(table)}));
  page.fold("Published and measured results", [&] { page.table(findings_table(table.findings)); });
  page.fold("Means and deviations", [&] { page.paper_table(means_table(shown, {}), "means"); });
  const auto add = [&](const char* title, const char* kind) {
    page.fold(title, [&] { page.figures(lay_out(panels_of(shown, {kind}), table.name() + "-" + kind)); });
  };
  add("Mean ranks", "critical-difference");
  add("Ranks", "ranks");
  if (has_tag(table, "scalability")) add("Scalability", "scalability");
  if (has_tag(table, "sensitivity")) add("Sensitivity", "sensitivity");
  if (has_tag(table, "scalability") || has_tag(table, "sensitivity")) return;
  add("Convergence", "convergence");
  add("Box plots", "box");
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
  page.heading("Summary");
  page.table(verdicts);
  page.paragraph(agreement_rule);
  page.table(rankings);
  page.table(designs_table(reproduction, catalog));
  for (const ReproducedTable& table : reproduction.tables) add_table(page, table, archive, catalog);
  add_provenance(page, Results(archive.all_cells(), {}), archive, catalog);
  page.write(folder + "/report.html", folder + "/figures");
}

}  // namespace rookery
