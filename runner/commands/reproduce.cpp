#include "runner/commands/reproduce.hpp"

#include <algorithm>
#include <set>

#include "runner/commands/run.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/studies/reproduction_report.hpp"
#include "runner/studies/reproduction_tables.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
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

void narrow(const ReproduceOptions& options, const Catalog& catalog, Sweep& sweep) {
  for (Block& block : sweep.blocks) {
    for (Choice& choice : block.algorithms) choice.label = catalog.choose_algorithm(choice).label;
    if (!options.seeds.empty()) block.seeds = options.seeds;
  }
  if (options.tables) keep_tables(split(lower_case(*options.tables), ','), sweep);
  if (options.algorithms) keep_algorithms(split(lower_case(*options.algorithms), ','), sweep);
  if (options.substitute && !options.algorithms) refuse("--substitute needs -a, to say whose place it takes");
}

/// The readings of a column share their stand-in's runs.
Sweep with_stand_in(Sweep sweep, const std::string& substitute) {
  const Choice stand_in = parse_choice(substitute);
  for (Block& block : sweep.blocks) {
    for (Choice& choice : block.algorithms)
      choice = {stand_in.name, stand_in.settings, stand_in_label(choice.label, substitute)};
  }
  return sweep;
}

}  // namespace

Output reproduce(const ReproduceOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const Study study = Study::named(options.study);
  LaunchOptions how = options.launch;
  const std::string folder = how.output.empty() ? "reproduce-" + study.name : how.output;
  const std::string sweep_path = fmt::format("{}/{}.toml", folder, study.name);
  how.compares_times = !study.times.empty();
  how.output = fmt::format("{}/{}.h5", folder, study.name);
  const bool is_resumed = path_exists(sweep_path);
  Sweep sweep = is_resumed ? read_sweep_file(sweep_path) : parse_sweep(study.sweep_file, sweep_path);
  if (spell_sweep(sweep) != spell_sweep(parse_sweep(study.sweep_file, sweep_path))) {
    tell(
        "note: {} differs from the built-in protocol, and is what runs. For the built-in one, give another folder with "
        "-o, or remove that file.",
        sweep_path);
  }
  const Catalog catalog = catalog_of(options.code, sweep);
  narrow(options, catalog, sweep);
  const Plan plan = make_plan(options.substitute ? with_stand_in(sweep, *options.substitute) : sweep, catalog);
  if (options.is_dry) return dry_run(plan, how);

  tell("{}: {} in {}. The protocol is {}.", study.title, counted(plan.run_count(), "run"),
       counted(plan.cells.size(), "cell"), sweep_path);
  if (!is_resumed) write_file(sweep_path, study.sweep_file);
  const LaunchSummary summary = launch(plan, how);
  const Archive archive = Archive::open(how.output);
  const Reproduction reproduction(study, sweep, archive, catalog, !options.algorithms, options.substitute);
  write_reproduction(reproduction, archive, catalog, folder);
  return {
      .tables = reproduction_tables(reproduction, catalog, options.is_for_people),
      .summary = how.quiet
                     ? ""
                     : fmt::format("Wrote {}/report.html, with CSV tables, tables.tex and figures/ beside it.", folder),
      .failed = summary.failed > 0};
}

}  // namespace rookery::commands
