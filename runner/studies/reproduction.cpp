#include "runner/studies/reproduction.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "runner/analysis/cautions.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

void add_cells_of(const Block& block, const Archive& archive, const Catalog& catalog,
                  std::vector<const StoredCell*>& cells) {
  for (const Choice& algorithm : block.algorithms) {
    const std::string label = catalog.choose_algorithm(algorithm).label;
    for (const Choice& problems : block.problems) {
      for (const ChosenFunction& chosen : catalog.functions(problems)) {
        const Dimensions& own = chosen.function->dimensions;
        for (const uint64_t dimension :
             own.is_fixed() || block.dimensions.empty() ? std::vector<uint64_t>{own.usual} : block.dimensions) {
          const StoredCell* const cell = archive.find({label, chosen.id(), dimension});
          if (cell != nullptr && std::ranges::count(cells, cell) == 0) cells.push_back(cell);
        }
      }
    }
  }
}

Finding finding_for(const Study& study, const PublishedCell& published, const StoredCell& cell) {
  // The papers print their errors unrounded; the competitions do not.
  const double zero = cell.problem.starts_with("cec20") ? solved_error : 0;
  const bool as_errors = study.prints_errors && !std::isnan(cell.optimum);
  const auto sample =
      std::make_shared<Sample>(cell, Measure{.raw_values = !as_errors, .zero = study.name == "winners" ? zero : 0});
  Finding finding{&published, cell.algorithm, sample, as_errors ? 0 : cell.optimum, Agreement::not_comparable, {}};
  const Caveat* const caveat = published.caveat;
  if (caveat == nullptr || caveat->is_comparable)
    finding.agreement = judge(published, sample->values, finding.optimum, zero);
  if (caveat != nullptr && finding.agreement != Agreement::reproduced) finding.note = caveat->key;
  return finding;
}

void add_findings(const Study& study, const Catalog& catalog, bool with_absent_rivals, ReproducedTable& table) {
  for (const PublishedCell& published : study.published) {
    if (published.table != table.name()) continue;
    const size_t before = table.findings.size();
    for (const StoredCell* cell : table.cells) {
      if (cell->problem == published.problem && cell->dimension == published.dimension &&
          column_of(cell->algorithm) == published.algorithm) {
        table.findings.push_back(finding_for(study, published, *cell));
      }
    }
    if (with_absent_rivals && table.findings.size() == before &&
        catalog.find_algorithm(split(published.algorithm, ':').front()) == nullptr) {
      table.findings.push_back(
          {&published, published.algorithm, nullptr, 0, Agreement::not_comparable, "published only"});
    }
  }
}

std::vector<std::string> notes_on(const std::vector<Finding>& findings, bool with_explanations) {
  std::set<std::string_view> keys;
  std::vector<const StoredCell*> cells;
  bool has_unusable_runs = false;
  for (const Finding& finding : findings) {
    if (!finding.note.empty() && with_explanations) keys.insert(finding.note);
    if (!finding.sample) continue;
    cells.push_back(finding.sample->cell);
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

/// The algorithms from the best on, and their mean ranks.
struct Order {
  std::vector<double> ranks;
  std::string spelt;
};

Order order_of(const std::vector<std::vector<Standing>>& rows, const std::vector<std::string>& labels) {
  Order order{mean_ranks_of(rows), {}};
  std::multimap<double, std::string> sorted;
  for (size_t a = 0; a < labels.size(); ++a) sorted.emplace(order.ranks[a], labels[a]);
  double last = 0;
  for (const auto& [rank, label] : sorted) {
    if (last > 0) order.spelt += rank == last ? " = " : " > ";
    order.spelt += label;
    last = rank;
  }
  return order;
}

/// Both sides are rounded alike, so that noise in the last digits decides no rank.
Standing standing_of(double value, const Finding& finding) {
  if (std::isnan(value)) return {1, 0};
  const bool is_solved = finding.published->problem.starts_with("cec20") && value - finding.optimum < solved_error;
  return {0, parse_real(fmt::format("{:.4e}", is_solved ? finding.optimum : value)).value_or(0)};
}

/// `reading` replaces the label of its column. Problems count where every algorithm is comparable.
void add_ranking(const ReproducedTable& source, const std::string& reading, Table& table) {
  std::vector<std::string> labels;
  std::map<CellKey, std::map<std::string, const Finding*>> problems;
  for (const Finding& finding : source.findings) {
    const std::string& column = finding.published->algorithm;
    if (finding.agreement == Agreement::not_comparable ||
        finding.label != (column == column_of(reading) ? reading : column))
      continue;
    if (std::ranges::count(labels, finding.label) == 0) labels.push_back(finding.label);
    problems[{"", finding.published->problem, finding.published->dimension}][finding.label] = &finding;
  }
  // A column that is mostly unusable would take most problems out with it.
  std::erase_if(labels, [&](const std::string& label) {
    return 2 * std::ranges::count_if(problems, [&](const auto& entry) { return entry.second.contains(label); }) <
           std::ssize(problems);
  });
  std::erase_if(problems, [&](const auto& entry) {
    return !std::ranges::all_of(labels, [&](const auto& label) { return entry.second.contains(label); });
  });
  if (labels.size() < 2 || problems.size() < 2) return;

  std::vector<std::vector<Standing>> theirs;
  std::vector<std::vector<Standing>> ours;
  for (const auto& [key, row] : problems) {
    theirs.emplace_back();
    ours.emplace_back();
    for (const std::string& label : labels) {
      const Finding& finding = *row.at(label);
      theirs.back().push_back(standing_of(finding.published_value(), finding));
      ours.back().push_back(standing_of(finding.measured_value(), finding));
    }
  }
  const Order published = order_of(theirs, labels);
  const Order measured = order_of(ours, labels);
  uint64_t kept = 0;
  for (size_t a = 0; a < labels.size(); ++a) {
    for (size_t b = 0; b < a; ++b)
      kept += (published.ranks[a] - published.ranks[b]) * (measured.ranks[a] - measured.ranks[b]) >= 0 ? 1 : 0;
  }
  const size_t pairs = labels.size() * (labels.size() - 1) / 2;
  const size_t leader = std::ranges::min_element(published.ranks) - published.ranks.begin();
  const char* const verdict = measured.ranks[leader] > std::ranges::min(measured.ranks) ? "another leads"
                              : kept == pairs                                           ? "holds"
                                                                                        : "the leader holds";
  table.rows.push_back({source.name(), uint64_t{problems.size()}, verdict, fmt::format("{} of {}", kept, pairs),
                        published.spelt, measured.spelt});
}

}  // namespace

std::vector<std::string> tags_of(const Block& block) { return split(lower_case(block.name), ','); }

double Finding::published_value() const {
  return std::isnan(published->mean.value) ? published->best.value : published->mean.value;
}

double Finding::measured_value() const {
  if (!sample) return not_a_number;
  return std::isnan(published->mean.value) ? sample->best() : sample->mean;
}

Reproduction::Reproduction(const Study& paper, const Sweep& sweep, const Archive& archive, const Catalog& catalog,
                           bool with_absent_rivals)
    : study(paper) {
  for (const Block& block : sweep.blocks) {
    const std::vector<std::string> tags = tags_of(block);
    auto table = std::ranges::find(tables, tags, &ReproducedTable::tags);
    if (table == tables.end()) table = tables.insert(table, {tags});
    add_cells_of(block, archive, catalog, table->cells);
  }
  std::erase_if(tables, [](const ReproducedTable& table) { return table.cells.empty(); });
  for (ReproducedTable& table : tables) add_findings(study, catalog, with_absent_rivals, table);
}

std::vector<Finding> Reproduction::all_findings() const {
  std::vector<Finding> all;
  for (const ReproducedTable& table : tables) all.insert(all.end(), table.findings.begin(), table.findings.end());
  return all;
}

Table findings_table(const std::vector<Finding>& findings) {
  Table table{"Published and measured means; for a design, the best",
              {"table", "algorithm", "problem", "dimension", "runs", "published", "measured", "published_std",
               "measured_std", "measured_median", "verdict", "note"},
              {},
              notes_on(findings, true)};
  for (const Finding& finding : findings) {
    const PublishedCell& published = *finding.published;
    const int digits = finding.optimum == 0 ? 3 : 7;
    const auto known = [](double number, int significant) {
      return std::isnan(number) ? Entry() : Entry(number, significant);
    };
    const std::span<const double> values = finding.sample ? finding.sample->values : std::span<const double>();
    table.rows.push_back({published.table, finding.label, published.problem, published.dimension,
                          uint64_t{values.size()}, known(finding.published_value(), digits),
                          known(finding.measured_value(), digits), known(published.deviation.value, 2),
                          known(deviation_of(values), 2), known(quantile_of(values, 0.5), digits),
                          describe(finding.agreement), std::string(finding.note)});
  }
  return table;
}

Table verdicts_table(const Reproduction& reproduction) {
  const std::vector<Finding> findings = reproduction.all_findings();
  std::set<CellKey> seen;
  std::map<CellKey, std::array<uint64_t, 5>> counts;
  for (const Finding& finding : findings) {
    if (!finding.sample || !seen.insert(*finding.sample->cell).second) continue;
    ++counts[{finding.label, "", 0}][static_cast<size_t>(finding.agreement)];
  }
  Table table{
      "Cells by verdict",
      {"algorithm", "reproduced", "near", "differs", "not_comparable", "percent_reproduced_or_near", "inconclusive"},
      {},
      notes_on(findings, false)};
  for (const auto& [key, n] : counts)
    table.rows.push_back({key.algorithm,
                          n[0],
                          n[1],
                          n[2],
                          n[3],
                          {std::floor(100 * real(n[0] + n[1]) / real(n[0] + n[1] + n[2] + n[4])), 3},
                          n[4]});
  return table;
}

Table rankings_table(const Reproduction& reproduction) {
  Table table{"Does the ranking hold?",
              {"table", "problems", "verdict", "pairs_in_order", "published", "measured"},
              {},
              notes_on(reproduction.all_findings(), false)};
  for (const ReproducedTable& source : reproduction.tables) {
    std::set<std::string> readings = {""};
    for (const Finding& finding : source.findings) {
      if (finding.label != finding.published->algorithm) readings.insert(finding.label);
    }
    for (const std::string& reading : readings) add_ranking(source, reading, table);
  }
  table.notes.emplace_back(
      "Orders are by mean rank of the means, best first, over the algorithms and problems that are comparable.");
  return table;
}

Table designs_table(const Reproduction& reproduction, const Catalog& catalog) {
  Table table{"The printed designs on the standard problems",
              {"algorithm", "problem", "printed", "its_value", "its_violation", "our_best", "optimum"}};
  for (const Finding& finding : reproduction.all_findings()) {
    const PublishedCell& published = *finding.published;
    if (published.design.empty()) continue;
    const ChosenFunction chosen = catalog.functions({published.problem}).front();
    const auto problem = chosen.function->make(published.dimension, chosen.options);
    Objective objective(*problem);
    double value = 0;
    objective.evaluate(ConstRow(Vector(published.design)), &value);
    table.rows.push_back({finding.label,
                          published.problem,
                          {published.best.value, 9},
                          {value, 9},
                          {objective.violation(0), 3},
                          {finding.measured_value(), 9},
                          {problem->info().optimum, 9}});
  }
  table.notes.emplace_back("A violation of about 1e-5 is what the printed digits allow.");
  return table;
}

}  // namespace rookery
