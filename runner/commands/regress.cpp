#include "runner/commands/regress.hpp"

#include <algorithm>

#include "algorithms/former.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/report/junit.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

/// The sweep behind stored cells. Those that this build cannot run are left out, and so count as missing.
Sweep sweep_behind(const std::vector<const StoredCell*>& cells, const Catalog& catalog) {
  Sweep sweep;
  bool is_incomplete = false;
  for (const StoredCell* cell : cells) {
    try {
      if (cell->is_imported()) refuse("it was imported; filter it out, or compare two archives");
      Block block{"", {parse_choice(cell->definition)}, {parse_choice(cell->problem)}, {cell->dimension},
                  {}, Budget{real(cell->budget), false}};
      block.algorithms[0].label = cell->algorithm;
      catalog.choose_algorithm(block.algorithms[0]);
      if (catalog.functions(block.problems[0]).size() != 1) refuse("it is not one function");
      for (const auto& [seed, run] : cell->runs) block.seeds.push_back(seed);
      sweep.blocks.push_back(std::move(block));
    } catch (const InputError& error) {
      tell("cannot rerun {}: {}", cell->describe(), split(error.what(), '.').front());
      is_incomplete = true;
    }
  }
  if (is_incomplete)
    tell(
        "note: nothing that an archive names is loaded or started; pass your plug-ins with --plugin, and your problems "
        "with --sweep");
  return sweep;
}

Archive rerun(const std::vector<const StoredCell*>& cells, const RegressOptions& options,
              const TemporaryFolder& scratch) {
  const Catalog catalog = catalog_of(options.code);
  const Sweep sweep = sweep_behind(cells, catalog);
  if (sweep.blocks.empty()) return {};
  LaunchOptions how = options.launch;
  if (how.output.empty()) how.output = scratch / "rerun.h5";
  Plan plan = make_plan(sweep, catalog);
  // A cell that lists the parameters of an algorithm's former version is run by that version.
  for (const StoredCell* cell : cells) {
    if (former_version(cell->algorithm_name(), cell->parameters) == nullptr) continue;
    for (PlannedCell& planned : plan.cells) {
      if (static_cast<const CellKey&>(planned) == *cell) planned.parameters = cell->parameters;
    }
  }
  launch(plan, how);
  return Archive::open(how.output);
}

Table table_of(const Regression& regression) {
  Table table{"",
              {"algorithm", "problem", "dimension", "verdict", "baseline_median", "candidate_median", "a12", "p",
               "p_holm", "detail"},
              {},
              regression.notes};
  for (const CellChange& change : regression.cells) {
    const auto tested = [&](double number) { return __builtin_isnan(number) ? Entry() : Entry(number, 3); };
    table.rows.push_back({change.cell->algorithm, change.cell->problem, change.cell->dimension, change.word(),
                          change.baseline_median, change.candidate_median, tested(change.a12), tested(change.p),
                          tested(change.p_holm), change.detail});
  }
  return table;
}

std::string count_changes(const Regression& regression) {
  std::map<Change, std::pair<const char*, size_t>> counts;
  for (const CellChange& change : regression.cells)
    counts[change.change] = {change.word(), counts[change.change].second + 1};
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [change, count] : counts) parts.push_back(fmt::format("{} {}", count.second, count.first));
  return join(parts);
}

}  // namespace

Output regress(const RegressOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const std::string& kept = options.launch.output;
  if (!options.junit_file.empty()) require_no_archive_at(options.junit_file);
  if (!kept.empty() && !options.candidate.empty())
    refuse("-o keeps a rerun, and with two archives there is none; leave it out");
  if (!kept.empty() && archive_exists(kept))
    refuse("{} exists, and its runs may be from another build; remove it, or compare with it as the second archive",
           kept);

  const Archive baseline = Archive::open(options.baseline);
  const std::vector<const StoredCell*> cells = select_cells(baseline, options.selection);
  Measure measure = options.measure;
  measure.imports = import_formats(baseline);
  const TemporaryFolder scratch;
  const Archive candidate =
      options.candidate.empty() ? rerun(cells, options, scratch) : Archive::open(options.candidate);
  const Regression regression = find_changes(cells, candidate, measure, options.level);
  if (!options.junit_file.empty()) write_file(options.junit_file, junit_xml(regression, options.is_exact));
  const bool fails =
      std::ranges::any_of(regression.cells, [&](const CellChange& change) { return change.fails(options.is_exact); });
  return {.tables = {{"changes", table_of(regression)}},
          .summary = fmt::format("{}: {}.", fails ? "Regression" : "No regression", count_changes(regression)),
          .failed = fails};
}

}  // namespace rookery::commands
