#include <algorithm>
#include <set>

#include "runner/archive/selection.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/studies/reproduction_report.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

void keep_tables(const std::vector<std::string>& wanted, Sweep& sweep) {
  std::vector<std::string> known;
  for (const Block& block : sweep.blocks) {
    std::ranges::copy_if(tags_of(block), std::back_inserter(known),
                         [&](const std::string& tag) { return std::ranges::count(known, tag) == 0; });
  }
  for (const std::string& name : wanted) {
    if (std::ranges::count(known, name) == 0) refuse_unknown("table", name, known);
  }
  std::erase_if(sweep.blocks, [&](const Block& block) {
    return std::ranges::none_of(tags_of(block),
                                [&](const std::string& tag) { return std::ranges::count(wanted, tag) > 0; });
  });
}

/// A name covers its other readings and its variants.
void keep_algorithms(const std::vector<std::string>& wanted, Sweep& sweep) {
  const auto stem = [](const Choice& choice) { return split(column_of(choice.label), ':').front(); };
  const auto answers_to = [&](const Choice& choice, const std::string& name) {
    return name == lower_case(choice.label) || name == stem(choice);
  };
  std::set<std::string> known;
  for (const Block& block : sweep.blocks) {
    for (const Choice& choice : block.algorithms) known.insert({stem(choice), lower_case(choice.label)});
  }
  for (const std::string& name : wanted) {
    if (!known.contains(name)) refuse_unknown("algorithm in these tables", name, {known.begin(), known.end()});
  }
  for (Block& block : sweep.blocks) {
    std::erase_if(block.algorithms, [&](const Choice& choice) {
      return std::ranges::none_of(wanted, [&](const auto& name) { return answers_to(choice, name); });
    });
  }
  std::erase_if(sweep.blocks, [](const Block& block) { return block.algorithms.empty(); });
}

void narrow(const Arguments& arguments, const Catalog& catalog, Sweep& sweep) {
  for (Block& block : sweep.blocks) {
    for (Choice& choice : block.algorithms) choice.label = catalog.choose_algorithm(choice).label;
    if (const auto runs = arguments.value("runs")) block.seeds = parse_run_count(*runs);
  }
  if (const auto tables = arguments.list("table")) keep_tables(split(lower_case(*tables), ','), sweep);
  if (const auto names = arguments.list("algorithms")) keep_algorithms(split(lower_case(*names), ','), sweep);
  const auto substitute = arguments.value("substitute");
  if (!substitute) return;
  if (!arguments.has("algorithms")) refuse("--substitute needs -a, to say whose place it takes");
  const Choice stand_in = parse_choice(*substitute);
  for (Block& block : sweep.blocks) {
    std::erase_if(block.algorithms, [](const Choice& choice) { return column_of(choice.label) != choice.label; });
    for (Choice& choice : block.algorithms)
      choice = {stand_in.name, stand_in.settings, fmt::format("{} ({})", choice.label, *substitute)};
  }
}

Status reproduce(const Arguments& arguments) {
  const Format format = format_of(arguments);
  const Study study = Study::named(arguments.operands[0]);
  const std::string folder = arguments.value("output").value_or("reproduce-" + study.name);
  const std::string sweep_path = fmt::format("{}/{}.toml", folder, study.name);
  const LaunchOptions options = launch_options_of(arguments, fmt::format("{}/{}.h5", folder, study.name));
  const bool is_resumed = path_exists(sweep_path);
  Sweep sweep = is_resumed ? read_sweep_file(sweep_path) : parse_sweep(study.sweep_file, sweep_path);
  if (spell_sweep(sweep) != spell_sweep(parse_sweep(study.sweep_file, sweep_path))) {
    tell("note: {} differs from the built-in protocol, and is what runs. Remove it to go back.", sweep_path);
  }
  const Catalog catalog = catalog_of(arguments, sweep);
  narrow(arguments, catalog, sweep);
  const Plan plan = make_plan(sweep, catalog);
  if (arguments.has("dry-run")) {
    describe_dry_run(plan, options);
    return done;
  }

  tell("{}: {} in {}. The protocol is {}.", study.title, counted(plan.run_count(), "run"),
       counted(plan.cells.size(), "cell"), sweep_path);
  if (!is_resumed) write_file(sweep_path, study.sweep_file);
  const LaunchSummary summary = launch(plan, options);
  const Archive archive = Archive::open(options.output);
  const Reproduction reproduction(study, sweep, archive, catalog, !arguments.has("algorithms"));
  write_reproduction(reproduction, archive, catalog, folder);
  print(findings_table(reproduction.all_findings()), format);
  for (const Table& table :
       {designs_table(reproduction, catalog), verdicts_table(reproduction), rankings_table(reproduction)}) {
    if (!is_for_programs(format) && !table.rows.empty()) print("\n" + render(table, format));
  }
  if (!options.quiet) tell("Wrote {}/report.html, with cells.csv, tables.tex and figures/ beside it.", folder);
  return summary.failed > 0 ? failed : done;
}

}  // namespace

Command reproduce_command() {
  return {"reproduce",
          "inccla|nicsa|ifcsa|iico|gfcs|winners [options]",
          1,
          1,
          "Run a paper's protocol, and compare with its published numbers",
          {{"output,o", "FOLDER", "The default is reproduce-NAME"},
           {"table", "LIST", "Only these tables: numbers, or main, ablation, sensitivity, scalability, engineering"},
           {"algorithms,a", "LIST", "Only these columns"},
           {"runs", "N", "In place of the paper's number"},
           {"substitute", "ALGORITHM", "Run this in the place of the columns of -a"},
           dry_run_option,
           format_option,
           threads_option,
           timeout_option,
           quiet_option},
          R"(
The protocol is copied into the folder as a sweep file, which you may edit. The same command again resumes.

Examples:
  rookery reproduce ifcsa --runs 5
  rookery reproduce gfcs --table 3 -a cs,gfcs -o gfcs
)",
          reproduce};
}

}  // namespace rookery::cli
