#include "runner/studies/reproduction.hpp"

#include <algorithm>
#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/cautions.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Calls `visit(key, definition)` for each cell, in the block's order.
void for_each_cell_in(const Block& block, const Catalog& catalog, const auto& visit) {
  for (const Choice& choice : block.algorithms) {
    const ChosenAlgorithm algorithm = catalog.choose_algorithm(choice);
    for (const Choice& problems : block.problems) {
      for (const ChosenFunction& chosen : catalog.functions(problems)) {
        const Dimensions& own = chosen.function->dimensions;
        for (const uint64_t dimension :
             own.is_fixed() || block.dimensions.empty() ? std::vector<uint64_t>{own.usual} : block.dimensions)
          visit(CellKey{algorithm.label, chosen.id(), dimension}, algorithm.definition());
      }
    }
  }
}

std::map<CellKey, std::string> built_in_definitions(const Study& study, const Catalog& catalog) {
  std::map<CellKey, std::string> definitions;
  const Sweep sweep = parse_sweep(study.sweep_file, study.name);
  for (const Block& block : sweep.blocks) {
    for_each_cell_in(block, catalog,
                     [&](const CellKey& key, const std::string& definition) { definitions[key] = definition; });
  }
  return definitions;
}

double zero_on(const StoredCell& cell) { return zeroes_small_errors(cell.problem) ? solved_error : 0; }

std::shared_ptr<const Sample> sample_in_terms_of(const Study& study, const StoredCell& cell) {
  // The papers print their errors unrounded; the competitions do not.
  const bool has_values = !study.prints_errors || std::isnan(cell.optimum) || cell.problem.starts_with("realworld/");
  return std::make_shared<Sample>(
      cell, Measure{.raw_values = has_values, .zero = study.name == "winners" ? zero_on(cell) : 0});
}

void add_reading(ReadCell read, ReproducedTable& table) {
  if (std::ranges::count(table.cells, &read.cell()) == 0) table.cells.push_back(&read.cell());
  const auto is_same = [&](const ReadCell& other) {
    return &other.cell() == &read.cell() && other.reading == read.reading;
  };
  if (std::ranges::none_of(table.readings, is_same)) table.readings.push_back(std::move(read));
}

Finding finding_for(const PublishedCell& published, const ReadCell& read) {
  const StoredCell& cell = read.cell();
  Finding finding{
      &published, cell.algorithm, read.sample, read.sample->is_error ? 0 : cell.optimum, Agreement::not_comparable,
      {},         &read};
  const Caveat* caveat = published.caveat;
  if (caveat != nullptr && caveat->spares_inferred_problem && cell.problem != published.problem) caveat = nullptr;
  if (caveat == nullptr || caveat->is_comparable)
    finding.agreement = judge(published, read.sample->values, finding.optimum, zero_on(cell));
  if (caveat != nullptr && finding.agreement != Agreement::reproduced) finding.note = caveat->key;
  return finding;
}

void add_findings(const Study& study, const Catalog& catalog, bool with_absent_rivals, ReproducedTable& table) {
  for (const PublishedCell& published : study.published) {
    if (published.table != table.name()) continue;
    bool has_run = false;
    for (const ReadCell& read : table.readings) {
      if (read.place != published) continue;
      table.findings.push_back(finding_for(published, read));
      has_run = has_run || !read.is_second;
    }
    if (!with_absent_rivals || has_run) continue;
    const bool is_quoted = published.caveat == find_caveat("quoted");
    if (is_quoted || catalog.find_algorithm(split(published.algorithm, ':').front()) == nullptr) {
      table.findings.push_back({&published, published.algorithm, nullptr, 0, Agreement::not_comparable,
                                is_quoted ? "quoted" : "published only"});
    }
  }
}

}  // namespace

std::vector<std::string> tags_of(const Block& block) { return split(lower_case(block.name), ','); }

std::string stand_in_label(const std::string& label, const std::string& substitute) {
  return fmt::format("{} ({})", column_of(label), substitute);
}

std::string joint_reading(Side side, const std::vector<const ReadCell*>& cells) {
  if (side == Side::second && std::ranges::none_of(cells, &ReadCell::is_second)) return {};
  Reading farthest = Reading::printed;
  for (const ReadCell* read : cells) farthest = std::max(farthest, read->reading);
  return farthest == Reading::inferred_only ? "printed where possible" : describe(farthest);
}

std::vector<std::string> cautions_on(const std::vector<const ReadCell*>& cells) {
  std::vector<const StoredCell*> stored;
  for (const ReadCell* read : cells) {
    if (std::ranges::count(stored, &read->cell()) == 0) stored.push_back(&read->cell());
  }
  return cautions_on(stored);
}

double Finding::published_value() const {
  return std::isnan(published->mean.value) ? published->best.value : published->mean.value;
}

double Finding::measured_value() const {
  if (!sample) return not_a_number;
  return std::isnan(published->mean.value) ? sample->best() : sample->mean;
}

View ReproducedTable::view(Side side) const {
  View found;
  for (const ReadCell& read : readings) {
    const bool is_wanted = read.is_second == (side == Side::second);
    if (is_wanted || (side == Side::second && !found.contains(read.place))) found[read.place] = &read;
  }
  return found;
}

Reproduction::Reproduction(const Study& paper, const Sweep& sweep, const Archive& archive, const Catalog& catalog,
                           bool with_absent_rivals, const std::optional<std::string>& substitute)
    : study(paper) {
  const std::map<CellKey, std::string> built_in = built_in_definitions(study, catalog);
  for (const Block& block : sweep.blocks) {
    const std::vector<std::string> tags = tags_of(block);
    auto table = std::ranges::find(tables, tags, &ReproducedTable::tags);
    if (table == tables.end()) table = tables.insert(table, {tags});
    for_each_cell_in(block, catalog, [&](const CellKey& key, const std::string& definition) {
      const std::string label = substitute ? stand_in_label(key.algorithm, *substitute) : key.algorithm;
      const StoredCell* const cell = archive.find({label, key.problem, key.dimension});
      if (cell == nullptr) return;
      const CellKey place{column_of(key.algorithm), printed_problem(study.name, key.problem), key.dimension};
      const auto meant = built_in.find(key);
      const bool is_edited = meant != built_in.end() && meant->second != definition;
      add_reading({place, sample_in_terms_of(study, *cell), is_edited ? Reading::edited : reading_of(study.name, key),
                   place != key},
                  *table);
    });
  }
  std::erase_if(tables, [](const ReproducedTable& table) { return table.cells.empty(); });
  for (ReproducedTable& table : tables) add_findings(study, catalog, with_absent_rivals, table);
}

std::vector<Finding> Reproduction::all_findings() const {
  std::vector<Finding> all;
  for (const ReproducedTable& table : tables) all.insert(all.end(), table.findings.begin(), table.findings.end());
  return all;
}

View Reproduction::view(Side side) const {
  View all;
  for (const ReproducedTable& table : tables) all.merge(table.view(side));
  return all;
}

}  // namespace rookery
