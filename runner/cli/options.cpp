#include "runner/cli/options.hpp"

#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {

commands::UsersCode code_of(const Arguments& arguments) {
  return {arguments.each("plugin"), arguments.value("sweep").value_or("")};
}

Format format_of(const Arguments& arguments) { return parse_format(arguments.value("format").value_or("text")); }

Block block_of(const Arguments& arguments) {
  if (arguments.has("seeds") && arguments.has("runs")) refuse("--seeds and --runs are both given; keep one");
  Block block;
  if (const auto text = arguments.list("algorithms")) block.algorithms = parse_choices(*text);
  if (const auto text = arguments.list("problems")) block.problems = parse_choices(*text);
  if (const auto text = arguments.list("dimensions")) block.dimensions = parse_dimensions(*text);
  if (const auto text = arguments.list("seeds")) block.seeds = parse_seeds(*text);
  if (const auto text = arguments.value("runs")) block.seeds = parse_run_count(*text);
  if (const auto text = arguments.value("budget")) block.budget = parse_budget(*text);
  if (const auto text = arguments.list("record")) block.record = Recording::parse(*text);
  if (const auto text = arguments.value("protocol")) block.protocol = parse_protocol(*text).name;
  return block;
}

LaunchOptions launch_options_of(const Arguments& arguments) {
  LaunchOptions options{.output = arguments.value("output").value_or(""),
                        .quiet = arguments.has("quiet"),
                        .locks = !arguments.has("no-lock")};
  if (const auto text = arguments.value("threads")) options.threads = parse_thread_count(*text);
  options.revision = {arguments.each("redo"), arguments.has("accept-changes")};
  if (const auto text = arguments.value("timeout")) options.timeout = parse_timeout(*text);
  if (const auto text = arguments.value("shard")) options.shard = parse_shard(*text);
  return options;
}

Status show(const commands::Output& output, Format format) {
  for (const auto& [name, table] : output.tables) {
    if (&table == &output.tables.front().table) {
      print(table, format);
    } else if (!is_for_programs(format) && !table.rows.empty()) {
      print("\n" + render(table, format));
    }
  }
  for (const std::string& note : output.notes) print_message("note: " + printable(note));
  if (!output.summary.empty()) print_message(output.summary);
  return output.failed ? failed : done;
}

}  // namespace rookery::cli
