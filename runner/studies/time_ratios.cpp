// Seconds depend on the machine and the language, so only their ratios are compared.
#include <algorithm>

#include "runner/studies/reproduction_tables.hpp"

namespace rookery {
namespace {

/// Of one algorithm and of the one that it is measured against, over the problems that both sides have.
struct TimeSums {
  const PublishedTime* first;
  std::array<double, 2> theirs = {}, ours = {};
  std::vector<const ReadCell*> cells = {};
};

double mean_seconds_of(const StoredCell& cell) {
  double sum = 0;
  for (const auto& [seed, run] : cell.runs) sum += run.seconds;
  return sum / real(cell.runs.size());
}

/// Adds nothing unless we have every problem that the printed time covers.
void add_times(const PublishedTime& time, const PublishedTime& base, const View& view, const Catalog& catalog,
               TimeSums& sums) {
  std::vector<const ReadCell*> cells;
  for (const ChosenFunction& function : catalog.functions({time.problem})) {
    for (const std::string& algorithm : {time.algorithm, base.algorithm}) {
      const auto read = view.find({algorithm, function.id(), time.dimension});
      if (read == view.end()) return;
      cells.push_back(read->second);
    }
  }
  sums.theirs[0] += time.seconds;
  sums.theirs[1] += base.seconds;
  for (size_t i = 0; i < cells.size(); ++i) sums.ours[i % 2] += mean_seconds_of(cells[i]->cell());
  sums.cells.insert(sums.cells.end(), cells.begin(), cells.end());
}

}  // namespace

Table time_ratios_table(const Reproduction& reproduction, const Catalog& catalog) {
  Table table{"Run times, as ratios between algorithms",
              {"table", "algorithm", "against", "problems", "published_ratio", "measured_ratio", "reading"}};
  const std::vector<PublishedTime>& times = reproduction.study.times;
  for (const Side side : both_sides) {
    const View view = reproduction.view(side);
    std::map<std::pair<std::string, std::string>, TimeSums> all;
    for (const PublishedTime& time : times) {
      const auto base = std::ranges::find_if(
          times, [&](const CellKey& one) { return one == CellKey{time.against, time.problem, time.dimension}; });
      if (time.algorithm == time.against || base == times.end()) continue;
      add_times(time, *base, view, catalog,
                all.try_emplace({time.table, time.algorithm}, TimeSums{&time}).first->second);
    }
    for (const auto& [key, sums] : all) {
      const std::string reading = joint_reading(side, sums.cells);
      if (sums.cells.empty() || reading.empty()) continue;
      table.rows.push_back({key.first, key.second, sums.first->against, uint64_t{sums.cells.size() / 2},
                            Entry(sums.theirs[0] / sums.theirs[1], 3), Entry(sums.ours[0] / sums.ours[1], 3), reading});
    }
  }
  table.notes.emplace_back(
      "Times are summed over the problems that both sides have. The paper's are of MATLAB programs. Ours are elapsed "
      "times, which other work on the machine disturbs.");
  return table;
}

}  // namespace rookery
