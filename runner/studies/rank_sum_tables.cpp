// A paper's rank-sum tests beside the same tests on our runs.
#include <algorithm>

#include "runner/studies/reproduction_tables.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr double papers_level = 0.05;
constexpr std::string_view sign_order = "+=-";

/// A test whose two cells we have too.
struct Retest {
  PublishedTest published;
  Side side;
  std::vector<const ReadCell*> pair;
  double p;
  std::string sign;

  bool is_repeat() const { return joint_reading(side, pair).empty(); }
};

std::vector<Retest> retest(const Reproduction& reproduction, const std::vector<PublishedTest>& tests) {
  std::vector<Retest> found;
  for (const Side side : both_sides) {
    const View view = reproduction.view(side);
    for (const PublishedTest& test : tests) {
      const auto first = view.find(test);
      const auto second = view.find({test.against, test.problem, test.dimension});
      if (first == view.end() || second == view.end()) continue;
      if (first->second->cell().problem != second->second->cell().problem) continue;
      const RankSum result = rank_sum_test(first->second->sample->standings, second->second->sample->standings);
      const char* const sign = !(result.p < papers_level) ? "=" : result.a12 > 0.5 ? "+" : "-";
      found.push_back({test, side, {first->second, second->second}, result.p, sign});
    }
  }
  return found;
}

/// Groups by a key, in the order of first appearance.
std::vector<std::vector<Retest>> grouped(const std::vector<Retest>& tests, const auto& key) {
  std::vector<std::vector<Retest>> groups;
  for (const Retest& test : tests) {
    auto group = std::ranges::find_if(groups, [&](const auto& one) { return key(one.front()) == key(test); });
    if (group == groups.end()) group = groups.emplace(group);
    group->push_back(test);
  }
  return groups;
}

std::vector<const ReadCell*> cells_tested(const std::vector<Retest>& tests) {
  std::vector<const ReadCell*> cells;
  for (const Retest& test : tests) cells.insert(cells.end(), test.pair.begin(), test.pair.end());
  return cells;
}

std::vector<std::string> notes_on_tests(const std::vector<Retest>& tests) {
  if (tests.empty()) return {};
  const std::vector<const ReadCell*> cells = cells_tested(tests);
  size_t runs = cells.front()->sample->runs();
  for (const ReadCell* read : cells) runs = std::min(runs, read->sample->runs());
  std::vector<std::string> notes = cautions_on(cells);
  notes.push_back(fmt::format(
      "+ means that the first algorithm is better at 0.05, and - that it is worse. A p-value has a floor that depends "
      "on the number of runs: without ties it is {:.2g} for our {}, and {:.2g} for 30. Fewer runs give more = signs.",
      least_rank_sum_p(runs), runs, least_rank_sum_p(30)));
  return notes;
}

void explain_marks(const std::vector<Retest>& tests, std::vector<std::string>& notes) {
  constexpr std::pair<std::string_view, const char*> marks[] = {
      {"lost", "A printed p-value is missing (lost) where its row was damaged in the text that we read."},
      {"no-direction", "A printed p-value has no sign (no-direction) where the paper's means do not give one."},
      {"against-p", "A printed sign marked ? (against-p) contradicts its own p-value."},
      {"against-means", "A printed sign marked ! (against-means) points the other way than the paper's means."}};
  for (const auto& mark : marks) {
    if (std::ranges::any_of(tests, [&](const Retest& test) { return test.published.note == mark.first; }))
      notes.emplace_back(mark.second);
  }
}

Entry signed_p(double p, const std::string& sign, const std::string& note = {}) {
  Entry entry = entry_if_known(p, 2);
  if (!sign.empty()) entry.suffix = " " + sign + (note == "against-p" ? "?" : note == "against-means" ? "!" : "");
  return entry;
}

Table grid_of(const std::vector<Retest>& tests) {
  const PublishedTest& any = tests.front().published;
  const bool rivals_vary =
      std::ranges::all_of(tests, [&](const Retest& test) { return test.published.algorithm == any.algorithm; });
  const auto head = [&](const Retest& test) { return rivals_vary ? test.published.against : test.published.algorithm; };
  Table table{
      .title = fmt::format("Table {}: rank-sum p-values of {} against {}", any.table,
                           rivals_vary ? any.algorithm : "each algorithm", rivals_vary ? "each rival" : any.against),
      .columns = {"Problem", "Source"},
      .notes = notes_on_tests(tests),
      .key_columns = 2};
  explain_marks(tests, table.notes);
  for (const auto& column : grouped(tests, head)) table.columns.push_back(head(column.front()));
  table.headers = table.columns;
  for (const auto& block : grouped(tests, [](const Retest& test) { return test.published.problem; })) {
    std::vector<std::vector<Entry>> rows = {
        {block.front().published.problem, "published"}, {{}, "ours"}, {{}, "ours, inferred"}};
    for (std::vector<Entry>& row : rows) row.resize(table.columns.size());
    for (const Retest& test : block) {
      const size_t j = std::ranges::find(table.columns, head(test)) - table.columns.begin();
      rows[0][j] = signed_p(test.published.p, test.published.sign, test.published.note);
      if (!test.is_repeat()) rows[test.side == Side::plain ? 1 : 2][j] = signed_p(test.p, test.sign);
    }
    table.block_starts.push_back(table.rows.size());
    for (size_t i = 0; i < rows.size(); ++i) {
      if (i == 0 || std::ranges::any_of(rows[i], &Entry::is_number)) table.rows.push_back(rows[i]);
    }
  }
  return table;
}

using SignCounts = std::array<uint64_t, 3>;

/// `printed` is given for a table that has no sign for each problem.
void add_wins(const std::vector<Retest>& tests, const std::optional<SignCounts>& printed, Table& table) {
  const std::string reading = joint_reading(tests.front().side, cells_tested(tests));
  if (reading.empty()) return;
  SignCounts theirs = printed.value_or(SignCounts{});
  SignCounts ours = {};
  uint64_t same = 0;
  for (const Retest& test : tests) {
    ++ours.at(sign_order.find(test.sign));
    if (!printed) ++theirs.at(sign_order.find(test.published.sign));
    same += test.sign == test.published.sign ? 1 : 0;
  }
  const auto spelt = [](const SignCounts& n) { return fmt::format("{}/{}/{}", n[0], n[1], n[2]); };
  const PublishedTest& any = tests.front().published;
  table.rows.push_back({any.table, any.algorithm, any.against, uint64_t{tests.size()}, spelt(theirs), spelt(ours),
                        printed ? Entry() : Entry(same), reading});
}

/// The tests behind a printed total: one for each problem of its table.
std::vector<PublishedTest> tests_behind(const PublishedWins& wins, const Study& study) {
  std::vector<PublishedTest> tests;
  for (const PublishedCell& cell : study.published) {
    if (cell.table == wins.table && cell.algorithm == wins.algorithm)
      tests.push_back({CellKey(cell), wins.table, wins.against, not_a_number, "", ""});
  }
  return tests;
}

}  // namespace

Table rank_sums_table(const Reproduction& reproduction) {
  const std::vector<Retest> tests = retest(reproduction, reproduction.study.tests);
  Table table{"Rank-sum tests",
              {"table", "algorithm", "against", "problem", "dimension", "published_p", "measured_p", "published_sign",
               "measured_sign", "note", "reading"},
              {},
              notes_on_tests(tests)};
  explain_marks(tests, table.notes);
  for (const Retest& test : tests) {
    if (test.is_repeat()) continue;
    const StoredCell& cell = test.pair[0]->cell();
    table.rows.push_back({test.published.table, cell.algorithm, test.pair[1]->cell().algorithm, cell.problem,
                          cell.dimension, entry_if_known(test.published.p, 2), Entry(test.p, 2), test.published.sign,
                          test.sign, test.published.note, joint_reading(test.side, test.pair)});
  }
  return table;
}

std::vector<Table> rank_sum_grids(const Reproduction& reproduction) {
  std::vector<Table> tables;
  for (const auto& tests :
       grouped(retest(reproduction, reproduction.study.tests), [](const Retest& test) { return test.published.table; }))
    tables.push_back(grid_of(tests));
  return tables;
}

Table wins_table(const Reproduction& reproduction) {
  Table table{"Problems on which an algorithm is better, tied and worse (+/=/-)",
              {"table", "algorithm", "against", "problems", "published", "measured", "same_signs", "reading"}};
  const Study& study = reproduction.study;
  std::vector<Retest> all = retest(reproduction, study.tests);
  std::erase_if(all, [](const Retest& test) { return test.published.sign.empty(); });
  const auto pairing = [](const Retest& test) {
    return std::tuple(test.published.table, test.published.algorithm, test.published.against, test.side);
  };
  for (const auto& tests : grouped(all, pairing)) add_wins(tests, std::nullopt, table);
  for (const PublishedWins& wins : study.wins) {
    const std::vector<PublishedTest> behind = tests_behind(wins, study);
    for (const auto& tests : grouped(retest(reproduction, behind), pairing)) {
      if (tests.size() < behind.size()) continue;
      add_wins(tests, wins.counts, table);
      all.insert(all.end(), tests.begin(), tests.end());
    }
  }
  table.notes = notes_on_tests(all);
  table.notes.emplace_back(
      study.wins.empty()
          ? "Both sides count the problems that have a published sign and our runs. Where a paper prints only p, its "
            "means give the direction."
          : "The paper prints only these totals, which include F3, and names no test for them. Ours are rank-sum "
            "tests.");
  return table;
}

}  // namespace rookery
