// The printed designs beside ours.
#include "runner/analysis/best_runs.hpp"
#include "runner/studies/reproduction_tables.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

Table designs_table(const Reproduction& reproduction, const Catalog& catalog) {
  Table table{"The printed designs on the standard problems",
              {"algorithm", "problem", "printed", "its_value", "its_violation", "our_best", "optimum", "reading"}};
  for (const Finding& finding : reproduction.all_findings()) {
    const PublishedCell& published = *finding.published;
    if (published.design.empty()) continue;
    const ChosenFunction chosen = catalog.functions({finding.problem()}).front();
    const auto problem = chosen.function->make(published.dimension, chosen.options);
    Objective objective(*problem);
    double value = 0;
    objective.evaluate(ConstRow(Vector(published.design)), &value);
    table.rows.push_back({finding.label,
                          finding.problem(),
                          {published.best.value, 9},
                          {value, 9},
                          {objective.violation(0), 3},
                          entry_if_known(finding.measured_value(), 9),
                          {problem->info().optimum, 9},
                          finding.reading()});
  }
  table.notes.emplace_back(
      "The printed digits allow a violation of about 1e-5, or of a few units in a vessel's volume or a beam's stress. "
      "Stepped variables are rounded first.");
  return table;
}

Table design_vectors_table(const Reproduction& reproduction) {
  Table table{.title = "The printed designs and our best ones", .columns = {"problem", "algorithm", "source"}};
  std::vector<const char*> readings;
  const auto add = [&](const std::string& problem, const std::string& label, const char* reading, const auto& design) {
    std::vector<Entry>& row = table.rows.emplace_back();
    row = {problem, label, *reading == 0 ? "published" : "ours"};
    for (const double x : design) row.emplace_back(x, 7);
    while (table.columns.size() < row.size()) table.columns.push_back(fmt::format("x{}", table.columns.size() - 2));
    readings.push_back(reading);
  };
  const PublishedCell* last = nullptr;
  for (const Finding& finding : reproduction.all_findings()) {
    const PublishedCell& published = *finding.published;
    if (published.design.empty()) continue;
    if (last != &published) add(published.problem, published.algorithm, "", published.design);
    last = &published;
    if (!finding.sample) continue;
    const StoredCell& cell = *finding.sample->cell;
    const std::vector<const StoredRun*> runs = ranked_runs(cell);
    if (!runs.empty() && runs.front()->is_feasible())
      add(cell.problem, finding.label, finding.reading(), cell.trace(*runs.front()).x);
  }
  for (size_t i = 0; i < table.rows.size(); ++i) {
    table.rows[i].resize(table.columns.size());
    table.rows[i].emplace_back(readings[i]);
  }
  table.columns.emplace_back("reading");
  return table;
}

}  // namespace rookery
