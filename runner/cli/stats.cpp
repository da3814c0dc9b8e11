#include "runner/commands/stats.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/support/json.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

void print_json(const std::vector<NamedTable>& tables, std::vector<std::string> notes) {
  for (const auto& [name, table] : tables) add_new_notes(notes, table.notes);
  print(as_json(tables, notes));
}

void print_for_reading(std::vector<NamedTable> tables, const std::vector<std::string>& notes, Format format) {
  if (tables.size() > 1) std::erase_if(tables, [](const auto& entry) { return entry.table.rows.empty(); });
  if (tables.empty()) return;
  add_new_notes(tables.back().table.notes, notes);
  for (size_t i = 0; i < tables.size(); ++i) {
    print(i > 0 ? "\n" : "");
    print(tables[i].table, format);
  }
}

Status stats(const Arguments& arguments, const Monitor& monitor) {
  const Format format = format_of(arguments);
  commands::StatsOptions options{analysis_options_of(arguments)};
  if (const auto names = arguments.list("table")) options.tables = split(*names, ',');
  if (format == Format::csv && options.tables.empty()) options.tables = {"cells"};
  if (format == Format::csv && options.tables.size() > 1) refuse("a CSV file holds one table; name one with --table");
  // A page and a terminal have room for only so many columns.
  if (format == Format::latex || format == Format::text) options.means_columns = 4;

  commands::Output output = commands::stats(options, monitor);
  if (format == Format::json) {
    output.notes.push_back(output.summary);
    print_json(output.tables, std::move(output.notes));
  } else {
    print_for_reading(std::move(output.tables), output.notes, format);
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
