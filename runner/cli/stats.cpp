#include <algorithm>

#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/report/report.hpp"
#include "runner/report/statistics_tables.hpp"
#include "runner/support/escape.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

const std::vector<std::string> table_names = {"cells", "tests", "means", "control", "friedman", "ranking"};

std::vector<Table> tables_named(const std::string& name, const Results& results, const Comparison& comparison,
                                Format format) {
  if (name == "cells") return {cells_table(results, results.problems)};
  if (name == "tests") return {rank_sum_table(results, comparison)};
  if (name == "control") return {control_table(results, comparison)};
  if (name == "friedman") return {friedman_table(results, comparison)};
  if (name == "ranking") return {ranking_table(results, comparison)};
  // A page and a terminal have room for only so many columns.
  const std::span<const size_t> all = comparison.ranking;
  const size_t width = format == Format::latex || format == Format::text ? 4 : all.size();
  std::vector<Table> tables;
  for (size_t first = 0; first < all.size(); first += width) {
    tables.push_back(means_table(results, comparison, all.subspan(first, std::min(width, all.size() - first))));
  }
  return tables;
}

void add_new_notes(std::vector<std::string>& notes, const std::vector<std::string>& more) {
  for (const std::string& note : more) {
    if (std::ranges::count(notes, note) == 0) notes.push_back(note);
  }
}

void print_json(const std::vector<std::pair<std::string, Table>>& tables, std::vector<std::string> notes) {
  for (const auto& [name, table] : tables) add_new_notes(notes, table.notes);
  std::string text = "{\n";
  for (const auto& [name, table] : tables)
    text += fmt::format("{}: {},\n", json_string(name), trim(render(table, Format::json)));
  std::vector<std::string> quoted;
  std::ranges::transform(notes, std::back_inserter(quoted), json_string);
  print(text + "\"notes\": [" + join(quoted) + "]\n}\n");
}

void print_for_reading(std::vector<std::pair<std::string, Table>> tables, const std::vector<std::string>& notes,
                       Format format) {
  if (tables.size() > 1) std::erase_if(tables, [](const auto& entry) { return entry.second.rows.empty(); });
  if (tables.empty()) return;
  add_new_notes(tables.back().second.notes, notes);
  for (size_t i = 0; i < tables.size(); ++i) {
    print(i > 0 ? "\n" : "");
    print(tables[i].second, format);
  }
}

Status stats(const Arguments& arguments) {
  const Format format = format_of(arguments);
  const std::string usual = format == Format::csv ? "cells" : join(table_names, ",");
  const std::vector<std::string> names = split(lower_case(arguments.list("table").value_or(usual)), ',');
  for (const std::string& name : names) {
    if (std::ranges::count(table_names, name) == 0) refuse_unknown("table", name, table_names);
  }
  if (format == Format::csv && names.size() > 1) refuse("a CSV file holds one table; name one with --table");

  const Archive archive = Archive::open(arguments.operands[0]);
  const Results results = results_of(arguments, archive);
  const Comparison comparison(results, arguments.value("control"), level_of(arguments));
  std::vector<std::pair<std::string, Table>> tables;
  for (const std::string& name : names) {
    for (Table& table : tables_named(name, results, comparison, format)) tables.emplace_back(name, std::move(table));
  }
  std::vector<std::string> notes = {describe_measure(results)};
  if (const auto at = arguments.value("at"))
    notes.push_back(fmt::format("All results are read at the checkpoint {}.", *at));
  std::ranges::copy(results.notes, std::back_inserter(notes));
  std::ranges::copy(sourcing_notes(results, catalog_of(arguments)), std::back_inserter(notes));
  if (format == Format::json) {
    notes.push_back("The control is " + results.algorithms[comparison.control] + ".");
    print_json(tables, std::move(notes));
  } else {
    print_for_reading(std::move(tables), notes, format);
  }
  return done;
}

}  // namespace

Command stats_command() {
  return {"stats",
          "ARCHIVE [options]",
          1,
          1,
          "Print summaries, tests and the ranking",
          with_statistics({{"table", "LIST", "Of cells, tests, means, control, friedman and ranking; CSV has cells"},
                           format_option}),
          R"(
Examples:
  rookery stats out.h5 --control de --table control,ranking
  rookery stats out.h5 -p cec2013 -d 30 --table means --format latex > means.tex
  rookery stats out.h5 --at 10% --format csv > cells.csv
)",
          stats};
}

}  // namespace rookery::cli
