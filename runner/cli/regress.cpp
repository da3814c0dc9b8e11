#include <algorithm>

#include "algorithms/former.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/report/junit.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

/// The sweep behind stored cells. Those that this build cannot run are left out, and so count as missing.
Sweep sweep_behind(const std::vector<const StoredCell*>& cells, const Catalog& catalog) {
  Sweep sweep;
  bool is_incomplete = false;
  for (const StoredCell* cell : cells) {
    try {
      if (cell->definition.empty()) refuse("it was imported; filter it out, or compare two archives");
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

Archive rerun(const std::vector<const StoredCell*>& cells, const Arguments& arguments, const std::string& output) {
  const Catalog catalog = catalog_of(arguments);
  const Sweep sweep = sweep_behind(cells, catalog);
  if (sweep.blocks.empty()) return {};
  Plan plan = make_plan(sweep, catalog);
  // A cell that lists the parameters of an algorithm's former version is run by that version.
  for (const StoredCell* cell : cells) {
    if (former_version(split(cell->definition, ':').front(), cell->parameters) == nullptr) continue;
    for (PlannedCell& planned : plan.cells) {
      if (static_cast<const CellKey&>(planned) == *cell) planned.parameters = cell->parameters;
    }
  }
  launch(plan, launch_options_of(arguments, output));
  return Archive::open(output);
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

Status regress(const Arguments& arguments) {
  const Format format = format_of(arguments);
  Measure measure = measure_of(arguments);
  const double level = level_of(arguments);
  const bool exact = arguments.has("exact");
  const auto junit = arguments.value("junit");
  const auto kept = arguments.value("output");
  if (junit) require_no_archive_at(*junit);
  if (kept && arguments.operands.size() == 2)
    refuse("-o keeps a rerun, and with two archives there is none; leave it out");
  if (kept && (path_exists(*kept) || path_exists(journal_path(*kept)))) {
    refuse("{} exists, and its runs may be from another build; remove it, or compare with it as the second archive",
           *kept);
  }

  const Archive baseline = Archive::open(arguments.operands[0]);
  const std::vector<const StoredCell*> cells = cells_of(arguments, baseline);
  measure.imports = import_formats(baseline);
  const TemporaryFolder scratch;
  const Archive candidate = arguments.operands.size() == 2
                                ? Archive::open(arguments.operands[1])
                                : rerun(cells, arguments, kept.value_or(scratch / "rerun.h5"));
  const Regression regression = find_changes(cells, candidate, measure, level);
  if (junit) write_file(*junit, junit_xml(regression, exact));
  print(table_of(regression), format);

  std::map<Change, std::pair<const char*, size_t>> counts;
  for (const CellChange& change : regression.cells)
    counts[change.change] = {change.word(), counts[change.change].second + 1};
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [change, count] : counts) parts.push_back(fmt::format("{} {}", count.second, count.first));
  const bool fails =
      std::ranges::any_of(regression.cells, [&](const CellChange& change) { return change.fails(exact); });
  tell("{}: {}.", fails ? "Regression" : "No regression", join(parts));
  return fails ? failed : done;
}

}  // namespace

Command regress_command() {
  return {"regress",
          "BASELINE [CANDIDATE] [options]",
          1,
          2,
          "Check that results have not got worse",
          with_filters({{"exact", nullptr, "Fail on any changed bit"},
                        {"junit", "FILE", "Also write JUnit XML"},
                        {"output,o", "FILE", "Keep the rerun as this new archive"},
                        sweep_option,
                        level_option,
                        zero_option,
                        strict_ties_option,
                        format_option,
                        threads_option,
                        timeout_option,
                        quiet_option}),
          R"(
With one archive, its runs are done again by this build. A cell is identical, changed (not significantly), better,
worse, missing or failed; the last three give exit status 1.

Examples:
  rookery regress baseline.h5 --exact --junit regress.xml
  rookery regress before.h5 after.h5
)",
          regress};
}

}  // namespace rookery::cli
