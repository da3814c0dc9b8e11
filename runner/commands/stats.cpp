#include "runner/commands/stats.hpp"

#include <algorithm>
#include <cctype>

#include "runner/report/competition_tables.hpp"
#include "runner/report/report.hpp"
#include "runner/report/statistics_tables.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

const std::vector<std::string> usual_tables = {"cells", "tests", "means", "control", "friedman", "ranking"};
const std::vector<std::string> further_tables = {"p-values",    "designs", "settings",    "times", "sensitivity",
                                                 "scalability", "scores",  "constrained", "digits"};

std::vector<Table> or_refuse(std::vector<Table> tables, const std::string& name, const char* need) {
  if (tables.empty() || tables.front().rows.empty())
    refuse("these results give no table of {}: it needs {}", name, need);
  return tables;
}

std::vector<Table> tables_named(const std::string& name, const Presentation& shown, const TableOptions& layout) {
  if (name == "cells") return {cells_table(shown)};
  if (name == "tests") return {rank_sum_table(shown)};
  if (name == "control") return {control_table(shown)};
  if (name == "friedman") return {friedman_table(shown)};
  if (name == "ranking") return {ranking_table(shown)};
  if (name == "settings") return {settings_table(shown, layout)};
  if (name == "times") return {times_table(shown, layout)};
  if (name == "p-values") return or_refuse({p_values_table(shown, layout)}, name, "two algorithms or more");
  if (name == "designs") return or_refuse(design_tables(shown, layout), name, "runs that did not fail");
  if (name == "scores") return {scores_table(shown)};
  if (name == "digits") return or_refuse({digits_table(shown)}, name, "runs on cec2019");
  if (name == "constrained")
    return or_refuse(constrained_tables(shown, layout), name, "runs on a problem with constraints");
  if (name == "sensitivity")
    return or_refuse(sensitivity_tables(shown, layout), name, "variants of an algorithm that differ in one parameter");
  if (name == "scalability")
    return or_refuse({scalability_table(shown, layout)}, name, "two algorithms or more on the same problems");
  return {layout.is_for_people || !layout.rows.empty() ? means_table(shown, layout) : plain_means_table(shown)};
}

std::vector<std::string> checked_names(const StatsOptions& options) {
  std::vector<std::string> known = usual_tables;
  known.insert(known.end(), further_tables.begin(), further_tables.end());
  std::vector<std::string> names = options.tables.empty() ? usual_tables : options.tables;
  for (std::string& name : names) {
    name = lower_case(name);
    std::ranges::replace(name, '_', '-');
    if (std::ranges::count(known, name) == 0) refuse_unknown("table", name, known);
  }
  if ((options.caption || options.label) && names.size() > 1)
    refuse("a caption or a label is for one table; name it with --table");
  if (!options.layout.rows.empty() && std::ranges::count(names, "means") == 0)
    refuse("--rows is for the table of means; add --table means");
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 || std::string_view(":.-_/").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (options.label && (options.label->empty() || !std::ranges::all_of(*options.label, is_plain)))
    refuse("the label cannot be {}; use letters, digits and : . - _ /, as in tab:means", in_quotes(*options.label));
  return names;
}

}  // namespace

Output stats(const StatsOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const std::vector<std::string> names = checked_names(options);
  const Analysis analysis(options.analysis);
  const Results& results = analysis.results;
  Output output{.summary = fmt::format("The control is {}.", analysis.shown.control_name())};
  for (const std::string& name : names) {
    std::vector<Table> tables = tables_named(name, analysis.shown, options.layout);
    for (size_t i = 0; i < tables.size(); ++i) {
      Table& table = tables[i];
      if (options.caption) table.title = tables.size() > 1 ? *options.caption + " " + table.title : *options.caption;
      table.label = options.label.value_or("tab:" + name) + (tables.size() > 1 ? fmt::format("-{}", i + 1) : "");
      table.room = options.room;
      output.tables.push_back({name, std::move(table)});
    }
  }
  // The tables for a paper say by themselves what they measure.
  const auto is_for_paper = [](const std::string& name) {
    return name == "means" || std::ranges::count(further_tables, name) > 0;
  };
  if (names != std::vector<std::string>{"constrained"} &&
      (!options.layout.is_for_people || !std::ranges::all_of(names, is_for_paper)))
    output.notes = {describe_measure(results)};
  if (const auto& at = options.analysis.at)
    output.notes.push_back(fmt::format("All results are read at the checkpoint {}.", *at));
  // The competitions' tables have their own rules for infeasible runs.
  const bool counts_all_runs =
      std::ranges::all_of(names, [](const std::string& name) { return name == "constrained" || name == "scores"; });
  std::ranges::copy_if(results.notes, std::back_inserter(output.notes), [&](const std::string& note) {
    return !counts_all_runs || !note.starts_with("Infeasible runs");
  });
  std::ranges::copy(sourcing_notes(results, analysis.catalog), std::back_inserter(output.notes));
  return output;
}

}  // namespace rookery::commands
