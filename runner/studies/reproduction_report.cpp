#include "runner/studies/reproduction_report.hpp"

#include <algorithm>
#include <cmath>

#include "runner/analysis/cautions.hpp"
#include "runner/report/axes.hpp"
#include "runner/report/figure_kinds.hpp"
#include "runner/report/paper_tables.hpp"
#include "runner/report/report.hpp"
#include "runner/studies/paper_figures.hpp"
#include "runner/studies/reproduction_tables.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool has_tag(const ReproducedTable& table, const char* tag) { return std::ranges::count(table.tags, tag) > 0; }

Panel agreement_panel(const ReproducedTable& table, Side side) {
  std::map<Agreement, Series> points = {{Agreement::reproduced, {"", points_style(0, Style::Marker::circle)}},
                                        {Agreement::near, {"", points_style(4, Style::Marker::triangle)}},
                                        {Agreement::differs, {"", points_style(1, Style::Marker::cross)}},
                                        {Agreement::inconclusive, {"", points_style(5, Style::Marker::plus)}}};
  std::vector<double> shown;
  for (const Finding& finding : table.findings) {
    if (finding.agreement == Agreement::not_comparable || std::isnan(finding.measured_value())) continue;
    if (finding.source->is_second != (side == Side::second)) continue;
    Series& series = points.at(finding.agreement);
    series.label = describe(finding.agreement);
    shown.push_back(series.x.emplace_back(finding.published_value() - finding.optimum));
    shown.push_back(series.y.emplace_back(finding.measured_value() - finding.optimum));
  }
  if (shown.size() < 8) return {};
  Panel panel{.name = "agreement-table-" + table.name() + (side == Side::plain ? "" : "-inferred"),
              .title = side == Side::plain ? "First readings" : "Second readings",
              .caption = side == Side::plain ? "Each comparable cell: its published error against ours."
                                             : "The same for the second, inferred readings.",
              .x = value_axis("Published", shown, true),
              .y = value_axis("Measured", shown, true)};
  for (const auto& [agreement, series] : points) {
    if (!series.x.empty()) panel.series.push_back(series);
  }
  const std::vector<double> ends = {panel.x.zero_gap > 0 ? 0 : panel.x.from, panel.x.to};
  panel.guides = {{"", {.colour = "#999999", .width = 1}, ends, ends}};
  return panel;
}

/// Our own means and figures of one side of a table.
void add_results(Page& page, const ReproducedTable& table, Side side, const Archive& archive) {
  const View view = table.view(side);
  std::vector<const StoredCell*> cells;
  for (const ReadCell& read : table.readings) {
    if (view.contains(read.place) && view.at(read.place) == &read) cells.push_back(&read.cell());
  }
  const Results results(cells, {});
  const Comparison comparison(results, std::nullopt, 0.05);
  const Presentation shown(results, comparison, archive);
  const std::string which = side == Side::plain ? "" : ", inferred";
  page.fold("Means and deviations" + which, [&] { page.paper_table(means_table(shown, {}), "means"); });
  const auto add = [&](const char* title, const char* kind) {
    const std::string name = table.name() + (side == Side::plain ? "-" : "-inferred-") + kind;
    page.fold(title + which, [&] { page.figures(lay_out(panels_of(shown, {kind}), name)); });
  };
  add("Mean ranks", "critical-difference");
  add("Ranks", "ranks");
  if (has_tag(table, "scalability")) add("Scalability", "scalability");
  if (has_tag(table, "sensitivity")) add("Sensitivity", "sensitivity");
  if (has_tag(table, "scalability") || has_tag(table, "sensitivity")) return;
  add("Convergence", "convergence");
  add("Box plots", "box");
}

void add_table(Page& page, const ReproducedTable& table, const Archive& archive, const Catalog& catalog) {
  const bool is_numbered = table.name().find_first_not_of("0123456789-") == std::string::npos;
  page.heading((is_numbered ? "Table " : "") + join(table.tags));
  const Results results(table.cells, {});
  std::vector<std::string> notes = cautions_on(table.cells);
  std::ranges::copy(sourcing_notes(results, catalog), std::back_inserter(notes));
  page.cautions(notes);
  page.figures(lay_out({agreement_panel(table, Side::plain), agreement_panel(table, Side::second)}));
  page.fold("Published and measured results", [&] { page.table(findings_table(table.findings, true)); });
  const bool has_plain = !std::ranges::all_of(table.readings, &ReadCell::is_second);
  const bool has_second = std::ranges::any_of(table.readings, &ReadCell::is_second);
  if (has_plain) add_results(page, table, Side::plain, archive);
  // Otherwise the published and measured results already show the second readings.
  if (has_second && (table.findings.empty() || !has_plain)) add_results(page, table, Side::second, archive);
}

/// What the paper has besides its means.
std::vector<Table> side_tables(const Reproduction& reproduction, const Catalog& catalog) {
  std::vector<Table> tables = rank_sum_grids(reproduction);
  tables.insert(tables.end(), {wins_table(reproduction), mean_ranks_table(reproduction),
                               time_ratios_table(reproduction, catalog), designs_table(reproduction, catalog),
                               design_vectors_table(reproduction), medians_table(reproduction)});
  return tables;
}

void write_tables(const Reproduction& reproduction, const Catalog& catalog, const std::string& folder) {
  for (const auto& [name, table] : reproduction_tables(reproduction, catalog, false))
    write_file(fmt::format("{}/{}.csv", folder, name), render(table, Format::csv));
  std::vector<Table> tables = {totals_table(reproduction), readings_table(reproduction), verdicts_table(reproduction),
                               rankings_table(reproduction)};
  std::ranges::move(side_tables(reproduction, catalog), std::back_inserter(tables));
  for (const ReproducedTable& table : reproduction.tables) tables.push_back(findings_table(table.findings, true));
  std::string latex;
  for (Table& table : tables) {
    table.clears_page = true;
    if (!table.rows.empty()) latex += render(table, Format::latex);
  }
  write_file(folder + "/tables.tex", latex);
}

}  // namespace

void write_reproduction(const Reproduction& reproduction, const Archive& archive, const Catalog& catalog,
                        const std::string& folder) {
  write_tables(reproduction, catalog, folder);
  Page page(reproduction.study.title, "Published results beside those measured by Rookery");
  page.heading("Summary");
  page.table(totals_table(reproduction));
  page.paragraph(agreement_rule);
  page.table(readings_table(reproduction));
  page.table(verdicts_table(reproduction));
  page.table(rankings_table(reproduction));
  for (const Table& table : side_tables(reproduction, catalog)) page.fold(table.title, [&] { page.table(table); });
  add_paper_figures(page, reproduction, archive, catalog);
  for (const ReproducedTable& table : reproduction.tables) {
    if (!has_tag(table, "figures")) add_table(page, table, archive, catalog);
  }
  add_provenance(page, Results(archive.all_cells(), {}), archive, catalog);
  page.write(folder + "/report.html", folder + "/figures");
}

}  // namespace rookery
