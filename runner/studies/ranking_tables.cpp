// Ranks of the published means beside ranks of ours.
#include <algorithm>

#include "problems/protocols.hpp"
#include "runner/studies/reproduction_tables.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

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
  const bool is_solved = zeroes_small_errors(finding.published->problem) && value - finding.optimum < solved_error;
  return {0, parse_real(fmt::format("{:.4e}", is_solved ? finding.optimum : value)).value_or(0)};
}

/// The columns and problems of a table that are comparable on both sides.
struct Contest {
  Contest(const ReproducedTable& source, Side side);

  bool is_empty() const { return columns.size() < 2 || ours.size() < 2 || reading.empty(); }

  std::vector<std::string> columns, labels;
  std::vector<std::vector<Standing>> theirs, ours;  ///< By problem, then by column.
  std::vector<const ReadCell*> cells;
  std::string reading;
};

Contest::Contest(const ReproducedTable& source, Side side) {
  const View view = source.view(side);
  std::map<CellKey, std::map<std::string, const Finding*>> problems;
  for (const Finding& finding : source.findings) {
    const auto read = view.find(*finding.published);
    if (finding.agreement == Agreement::not_comparable || read == view.end() || read->second != finding.source)
      continue;
    const std::string& column = finding.published->algorithm;
    if (std::ranges::count(columns, column) == 0) columns.push_back(column);
    problems[{"", finding.published->problem, finding.published->dimension}][column] = &finding;
  }
  // A column that is mostly unusable would take most problems out with it.
  std::erase_if(columns, [&](const std::string& column) {
    return 2 * std::ranges::count_if(problems, [&](const auto& entry) { return entry.second.contains(column); }) <
           std::ssize(problems);
  });
  std::erase_if(problems, [&](const auto& entry) {
    return !std::ranges::all_of(columns, [&](const auto& column) { return entry.second.contains(column); });
  });
  labels = columns;
  for (const auto& [key, row] : problems) {
    theirs.emplace_back();
    ours.emplace_back();
    for (size_t a = 0; a < columns.size(); ++a) {
      const Finding& finding = *row.at(columns[a]);
      theirs.back().push_back(standing_of(finding.published_value(), finding));
      ours.back().push_back(standing_of(finding.measured_value(), finding));
      cells.push_back(finding.source);
      if (labels[a] == columns[a]) labels[a] = finding.label;
    }
  }
  reading = joint_reading(side, cells);
}

void add_ranking(const std::string& name, const Contest& contest, Table& table) {
  const size_t count = contest.columns.size();
  const Order published = order_of(contest.theirs, contest.columns);
  const Order measured = order_of(contest.ours, contest.labels);
  uint64_t kept = 0;
  for (size_t a = 0; a < count; ++a) {
    for (size_t b = 0; b < a; ++b)
      kept += (published.ranks[a] - published.ranks[b]) * (measured.ranks[a] - measured.ranks[b]) >= 0 ? 1 : 0;
  }
  const size_t pairs = count * (count - 1) / 2;
  const size_t leader = std::ranges::min_element(published.ranks) - published.ranks.begin();
  const char* const verdict = measured.ranks[leader] > std::ranges::min(measured.ranks) ? "another leads"
                              : kept == pairs                                           ? "holds"
                                                                                        : "the leader holds";
  table.rows.push_back({name, uint64_t{contest.ours.size()}, verdict, fmt::format("{} of {}", kept, pairs),
                        published.spelt, measured.spelt, contest.reading});
}

uint64_t firsts_of(const std::vector<std::vector<Standing>>& rows, size_t column) {
  return std::ranges::count_if(rows, [&](const std::vector<Standing>& row) {
    const Ranks ranks = ranks_of(row);
    return ranks.of[column] == std::ranges::min(ranks.of);
  });
}

}  // namespace

Table rankings_table(const Reproduction& reproduction) {
  Table table{"Does the ranking hold?",
              {"table", "problems", "verdict", "pairs_in_order", "published", "measured", "reading"}};
  std::vector<const ReadCell*> cells;
  for (const ReproducedTable& source : reproduction.tables) {
    for (const Side side : both_sides) {
      const Contest contest(source, side);
      if (contest.is_empty()) continue;
      add_ranking(source.name(), contest, table);
      cells.insert(cells.end(), contest.cells.begin(), contest.cells.end());
    }
  }
  table.notes = cautions_on(cells);
  table.notes.emplace_back(
      "Orders are by mean rank of the means, best first, over the algorithms and problems that are comparable. An "
      "inferred order takes the last reading of each cell.");
  return table;
}

Table mean_ranks_table(const Reproduction& reproduction) {
  Table table{"Friedman's mean ranks, and counts of best means",
              {"table", "algorithm", "problems", "printed_rank", "published_rank", "measured_rank", "printed_firsts",
               "published_firsts", "measured_firsts", "reading"}};
  table.headers = {"Table",    "Algorithm",      "Problems",  "Printed rank", "Its means",
                   "Our rank", "Printed firsts", "Its means", "Our firsts",   "Reading"};
  std::vector<const ReadCell*> cells;
  for (const ReproducedTable& source : reproduction.tables) {
    for (const Side side : both_sides) {
      const Contest contest(source, side);
      if (contest.is_empty()) continue;
      const std::vector<double> theirs = mean_ranks_of(contest.theirs);
      const std::vector<double> ours = mean_ranks_of(contest.ours);
      for (const PublishedRank& printed : reproduction.study.ranks) {
        const size_t a = std::ranges::find(contest.columns, printed.algorithm) - contest.columns.begin();
        if (printed.means != source.name() || a == contest.columns.size()) continue;
        table.rows.push_back({printed.table, contest.labels[a], uint64_t{contest.ours.size()},
                              entry_if_known(printed.mean_rank, 3), Entry(theirs[a], 3), Entry(ours[a], 3),
                              entry_if_known(printed.firsts, 3), firsts_of(contest.theirs, a),
                              firsts_of(contest.ours, a), contest.reading});
        for (size_t i = a; i < contest.cells.size(); i += contest.columns.size()) cells.push_back(contest.cells[i]);
      }
    }
  }
  table.notes = cautions_on(cells);
  table.notes.emplace_back(
      "The printed figures cover all of the paper's algorithms and problems. So each is worked out again from the "
      "paper's means, over those that both sides have, and that is the one to compare with ours. Ties share their mean "
      "rank.");
  return table;
}

}  // namespace rookery
