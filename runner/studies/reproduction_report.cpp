#include "runner/studies/reproduction_report.hpp"

#include <algorithm>
#include <cmath>

#include "runner/report/figures.hpp"
#include "runner/report/plot_parts.hpp"
#include "runner/report/report.hpp"
#include "runner/report/statistics_tables.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool has_tag(const ReproducedTable& table, const char* tag) { return std::ranges::count(table.tags, tag) > 0; }

Figure agreement_figure(const ReproducedTable& table) {
  std::map<Agreement, std::vector<std::pair<double, double>>> points;
  std::vector<double> shown;
  for (const Finding& finding : table.findings) {
    if (finding.agreement == Agreement::not_comparable || std::isnan(finding.measured_value())) continue;
    const auto [x, y] = points[finding.agreement].emplace_back(finding.published_value() - finding.optimum,
                                                               finding.measured_value() - finding.optimum);
    shown.insert(shown.end(), {x, y});
  }
  if (shown.size() < 8) return {};
  const ValueAxis axis(shown, true);
  std::string script;
  std::vector<std::string> plots = {"x linecolor rgb '#999999' notitle"};
  for (const auto& [agreement, pairs] : points) {
    const auto series = static_cast<size_t>(agreement);
    script += fmt::format("$points{} << END\n", series);
    for (const auto& [x, y] : pairs) script += fmt::format("{} {}\n", axis(x), axis(y));
    script += "END\n";
    plots.push_back(fmt::format("$points{} with points pointtype {} pointsize 0.7 {} title '{}'", series,
                                std::array{6, 8, 2}.at(series), colour_of(std::array{0U, 4U, 1U}.at(series)),
                                describe(agreement)));
  }
  return {"agreement-table-" + table.name(), "Each comparable cell: its published error against ours.", 620, 420,
          script + axis.setup("x") + axis.setup("y") + "set xlabel 'published'\nset ylabel 'measured'\nplot " +
              join(plots) + "\n"};
}

/// Each algorithm's mean over the dimensions of one problem.
Figure scalability_figure(const Results& results, std::span<const ProblemResults> problems,
                          std::span<const size_t> order) {
  std::vector<double> shown;
  for (const ProblemResults& problem : problems) {
    for (const auto& sample : problem.samples) shown.push_back(sample ? sample->mean : not_a_number);
  }
  const ValueAxis axis(shown, true);
  std::string script;
  std::vector<std::string> plots;
  for (size_t i = 0; i < order.size(); ++i) {
    script += fmt::format("$line{} << END\n", i);
    for (const ProblemResults& problem : problems)
      script += fmt::format("{} {}\n", problem.dimension,
                            axis(problem.samples[order[i]] ? problem.samples[order[i]]->mean : not_a_number));
    script += "END\n";
    plots.push_back(fmt::format("$line{} with linespoints pointtype 7 pointsize 0.4 {} title {}", i, line_style_of(i),
                                gnuplot_text(results.algorithms[order[i]])));
  }
  return {"scalability-" + problems.front().name, problems.front().name + ": the mean error by dimension.",
          440 + widest(results.algorithms), 300,
          script + axis.setup("y") + "set xlabel 'dimension'\nset ylabel 'error'\nplot " + join(plots) + "\n"};
}

std::vector<Figure> scalability_figures(const Results& results, const Comparison& comparison) {
  std::vector<Figure> figures;
  for (std::span<const ProblemResults> rest = results.problems; !rest.empty();) {
    const size_t count = std::ranges::count(rest, rest.front().name, &ProblemResults::name);
    if (count > 1) figures.push_back(scalability_figure(results, rest.first(count), comparison.ranking));
    rest = rest.subspan(count);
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
