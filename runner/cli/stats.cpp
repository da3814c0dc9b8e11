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
  commands::StatsOptions options = stats_options_of(arguments, !is_for_programs(format));
  if (format == Format::csv && options.tables.empty()) options.tables = {"cells"};
  if (format == Format::csv && options.tables.size() > 1) refuse("a CSV file holds one table; name one with --table");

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
          "Print summaries, tests, the ranking and a paper's tables",
          with_statistics({{"table", "LIST", "Which tables, from those below"},
                           format_option,
                           {"rows", "LIST", "For means: of mean, std, median, best, worst, rank and sign"},
                           {"digits", "N", "Significant digits in a paper's tables"},
                           {"holm", nullptr, "Correct the signs and p-values of a paper's tables by Holm's method"},
                           {"caption", "TEXT", "In place of the table's own"},
                           {"label", "KEY", "For LaTeX; the default is tab: and the table's name"},
                           {"width", "LENGTH", "Of your LaTeX document's text; the default is 345pt"},
                           {"height", "LENGTH", "Of your LaTeX document's text; the default is 540pt"}}),
          R"(
By default the tables are cells, tests, means, control, friedman and ranking; CSV has cells.
For a paper there are means, p-values, designs, settings, times, sensitivity and scalability.
For the competitions there are scores, constrained and digits.

Examples:
  rookery stats out.h5 --control de --table control,ranking
  rookery stats out.h5 -p cec2013 -d 30 --control mine --table means --format latex > means.tex
  rookery stats out.h5 --table means --rows mean,std,sign --format csv > means.csv
  rookery stats out.h5 --at 10% --format csv > cells.csv
)",
          stats};
}

}  // namespace rookery::cli
