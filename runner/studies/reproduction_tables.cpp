#include "runner/studies/reproduction_tables.hpp"

namespace rookery {

std::vector<NamedTable> reproduction_tables(const Reproduction& reproduction, const Catalog& catalog,
                                            bool is_for_people) {
  std::vector<NamedTable> tables = {{"cells", findings_table(reproduction.all_findings(), is_for_people)}};
  for (Table& table : is_for_people ? rank_sum_grids(reproduction) : std::vector{rank_sums_table(reproduction)})
    tables.push_back({"rank_sums", std::move(table)});
  tables.insert(tables.end(), {{"wins", wins_table(reproduction)},
                               {"mean_ranks", mean_ranks_table(reproduction)},
                               {"times", time_ratios_table(reproduction, catalog)},
                               {"designs", designs_table(reproduction, catalog)},
                               {"design_vectors", design_vectors_table(reproduction)},
                               {"medians", medians_table(reproduction)},
                               {"rankings", rankings_table(reproduction)},
                               {"readings", readings_table(reproduction)},
                               {"verdicts", verdicts_table(reproduction)},
                               {"totals", totals_table(reproduction)}});
  return tables;
}

}  // namespace rookery
