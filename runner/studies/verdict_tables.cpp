// The verdicts on cells, and their counts.
#include <algorithm>
#include <set>

#include "runner/analysis/descriptive.hpp"
#include "runner/studies/reproduction_tables.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<std::string> notes_on(const std::vector<Finding>& findings, bool with_explanations) {
  std::set<std::string_view> keys;
  std::vector<const ReadCell*> cells;
  bool has_unusable_runs = false;
  for (const Finding& finding : findings) {
    if (!finding.note.empty() && with_explanations) keys.insert(finding.note);
    if (!finding.sample) continue;
    cells.push_back(finding.source);
    has_unusable_runs = has_unusable_runs || finding.sample->values.size() < finding.sample->runs();
  }
  std::vector<std::string> notes = cautions_on(cells);
  if (has_unusable_runs)
    notes.emplace_back("Failed and infeasible runs are left out of the measured values and of their count.");
  for (const std::string_view key : keys) {
    notes.push_back(fmt::format("{}: {}", key,
                                key == "published only"
                                    ? "Rookery lacks this rival, whose equations could not be obtained."
                                    : find_caveat(key)->explanation));
  }
  return notes;
}

void drop_empty_columns(Table& table) {
  for (size_t j = table.columns.size(); j-- > 0;) {
    if (std::ranges::any_of(table.rows, [&](const auto& row) { return !row[j].rounded().empty(); })) continue;
    const auto erase_from = [&](auto& row) { row.erase(row.begin() + static_cast<std::ptrdiff_t>(j)); };
    erase_from(table.columns);
    erase_from(table.headers);
    std::ranges::for_each(table.rows, erase_from);
  }
}

struct VerdictCounts {
  std::array<uint64_t, 5> counts = {};

  void add(const Finding& finding) { ++counts[static_cast<size_t>(finding.agreement)]; }
  uint64_t of(Agreement agreement) const { return counts[static_cast<size_t>(agreement)]; }
  Entry percent_agreeing() const {
    const uint64_t agreeing = of(Agreement::reproduced) + of(Agreement::near);
    return {std::floor(100 * real(agreeing) / real(agreeing + of(Agreement::differs) + of(Agreement::inconclusive))),
            3};
  }
};

}  // namespace

Table findings_table(const std::vector<Finding>& findings, bool is_for_people) {
  Table table{"Published and measured means; for a design, the best",
              {"table", "algorithm", "problem", "dimension", "runs", "published", "measured", "published_std",
               "measured_std", "measured_median", "verdict", "note", "published_best", "measured_best",
               "published_worst", "measured_worst", "reading"},
              {},
              notes_on(findings, true)};
  for (const Finding& finding : findings) {
    const PublishedCell& published = *finding.published;
    const int digits = finding.optimum == 0 ? 3 : 7;
    const std::span<const double> values = finding.sample ? finding.sample->values : std::span<const double>();
    std::vector<Entry> row = {published.table,
                              finding.label,
                              finding.problem(),
                              published.dimension,
                              uint64_t{values.size()},
                              entry_if_known(finding.published_value(), digits),
                              entry_if_known(finding.measured_value(), digits),
                              entry_if_known(published.deviation.value, 2),
                              entry_if_known(deviation_of(values), 2),
                              entry_if_known(quantile_of(values, 0.5), digits),
                              describe(finding.agreement),
                              std::string(finding.note)};
    for (const auto& [printed, share] : {std::pair{published.best.value, 0.0}, {published.worst.value, 1.0}}) {
      const bool is_shown = !is_for_people || !(std::isnan(printed) || std::isnan(published.mean.value));
      row.push_back(is_shown ? entry_if_known(printed, digits) : Entry());
      row.push_back(is_shown ? entry_if_known(quantile_of(values, share), digits) : Entry());
    }
    row.emplace_back(finding.reading());
    table.rows.push_back(std::move(row));
  }
  if (!is_for_people || findings.empty()) return table;
  table.headers = {"Table", "Algorithm", "Problem", "D",          "Runs",    "Published",
                   "Ours",  "Std",       "Our std", "Our median", "Verdict", "Note",
                   "Best",  "Our best",  "Worst",   "Our worst",  "Reading"};
  drop_empty_columns(table);
  return table;
}

Table verdicts_table(const Reproduction& reproduction) {
  const std::vector<Finding> findings = reproduction.all_findings();
  std::set<std::pair<CellKey, Reading>> seen;
  std::map<std::pair<CellKey, Reading>, VerdictCounts> counts;
  for (const Finding& finding : findings) {
    if (finding.sample && seen.emplace(*finding.sample->cell, finding.source->reading).second)
      counts[{{finding.label, "", 0}, finding.source->reading}].add(finding);
  }
  Table table{"Cells by verdict",
              {"algorithm", "reproduced", "near", "differs", "not_comparable", "percent_reproduced_or_near",
               "inconclusive", "reading"},
              {},
              notes_on(findings, false)};
  for (const auto& [key, n] : counts) {
    table.rows.push_back({key.first.algorithm, n.of(Agreement::reproduced), n.of(Agreement::near),
                          n.of(Agreement::differs), n.of(Agreement::not_comparable), n.percent_agreeing(),
                          n.of(Agreement::inconclusive), describe(key.second)});
  }
  return table;
}

Table totals_table(const Reproduction& reproduction) {
  std::map<std::pair<CellKey, Reading>, const Finding*> places;
  for (const ReproducedTable& source : reproduction.tables) {
    for (const Finding& finding : source.findings) {
      if (!finding.sample) continue;
      const Finding*& counted = places[{finding.source->place, finding.source->reading}];
      if (counted == nullptr || counted->published == finding.published) counted = &finding;
    }
  }
  std::map<Reading, VerdictCounts> counts;
  for (const auto& [key, finding] : places) counts[key.second].add(*finding);
  Table table{
      "Summary: published cells by reading",
      {"reading", "reproduced", "near", "inconclusive", "differs", "not_comparable", "percent_reproduced_or_near"}};
  for (const auto& [reading, n] : counts) {
    table.rows.push_back({describe(reading), n.of(Agreement::reproduced), n.of(Agreement::near),
                          n.of(Agreement::inconclusive), n.of(Agreement::differs), n.of(Agreement::not_comparable),
                          n.percent_agreeing()});
  }
  if (counts.contains(Reading::inferred_only))
    table.notes.emplace_back("inferred only: the printed reading cannot be run, so agreement is no independent test.");
  if (counts.contains(Reading::inferred))
    table.notes.emplace_back("inferred: the cells that have a second reading, each by its last. Those were fitted.");
  if (counts.contains(Reading::edited))
    table.notes.emplace_back("edited: the folder's protocol defines these labels otherwise than the built-in one.");
  return table;
}

Table readings_table(const Reproduction& reproduction) {
  Table table{"What was inferred", {"algorithms", "problems", "inference", "reading"}};
  for (const Inference& inference : inferences()) {
    const auto has_it = [&](const ReproducedTable& source) {
      return std::ranges::any_of(source.cells, [&](const StoredCell* cell) { return inference.covers(*cell); });
    };
    if (inference.study != reproduction.study.name || std::ranges::none_of(reproduction.tables, has_it)) continue;
    const auto listed = [](std::string_view names) { return names.empty() ? "all" : join(split(names, ',')); };
    table.rows.push_back({listed(inference.algorithms), listed(inference.problems), std::string(inference.explanation),
                          describe(inference.reading)});
  }
  return table;
}

}  // namespace rookery
