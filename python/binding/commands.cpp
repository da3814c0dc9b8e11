// The commands. Their options come in the notation of flags, and so meet the same checks as the program's.
#include <nanobind/stl/optional.h>

#include <algorithm>

#include "python/binding/arrays.hpp"
#include "python/binding/mailbox.hpp"
#include "runner/cli/analysis_options.hpp"
#include "runner/cli/import_options.hpp"
#include "runner/cli/options.hpp"
#include "runner/commands/audit.hpp"
#include "runner/commands/complexity.hpp"
#include "runner/commands/export.hpp"
#include "runner/commands/figure.hpp"
#include "runner/commands/import.hpp"
#include "runner/commands/inspect.hpp"
#include "runner/commands/list.hpp"
#include "runner/commands/merge.hpp"
#include "runner/commands/regress.hpp"
#include "runner/commands/remove.hpp"
#include "runner/commands/rename.hpp"
#include "runner/commands/report.hpp"
#include "runner/commands/reproduce.hpp"
#include "runner/commands/run.hpp"
#include "runner/commands/series_table.hpp"
#include "runner/commands/stats.hpp"
#include "runner/exchange/export.hpp"
#include "runner/plan/sweep_file.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/report/figure_json.hpp"

namespace rookery::python {
namespace {

using cli::Arguments;
using commands::Output;

std::string text_of(const Arguments& given, const char* option) { return given.value(option).value_or(""); }

/// The summary of a real sweep is the path of its archive.
Output call_run(const Arguments& given, const Monitor& monitor) {
  commands::RunOptions options{.sweep_file = text_of(given, "file"),
                               .block = block_of(given),
                               .code = code_of(given),
                               .launch = launch_options_of(given),
                               .is_dry = given.has("dry-run"),
                               .may_use_mpi = false};
  std::string& archive = options.launch.output;
  if (archive.empty() && !options.sweep_file.empty()) archive = read_sweep_file(options.sweep_file).output;
  Output output = commands::run(options, monitor);
  if (!options.is_dry) output.summary = archive;
  return output;
}

Output call_list(const Arguments& given, const Monitor& monitor) {
  return commands::list({given.required("kind"), given.value("name"), code_of(given)}, monitor);
}

template <commands::InspectOptions::View view>
Output call_inspect(const Arguments& given, const Monitor& monitor) {
  return commands::inspect({given.operands.at(0), view}, monitor);
}

Output call_stats(const Arguments& given, const Monitor& monitor) {
  const auto style = given.value("style");
  return commands::stats(stats_options_of(given, style && !is_for_programs(parse_format(*style))), monitor);
}

Output call_complexity(const Arguments& given, const Monitor& monitor) {
  return commands::complexity(
      {block_of(given), given.required("rule"), code_of(given), launch_options_of(given).timeout}, monitor);
}

Output call_report(const Arguments& given, const Monitor& monitor) {
  const std::string figures = text_of(given, "figures");
  return commands::report({analysis_options_of(given), given.required("output"), figures, given.value("title")},
                          monitor);
}

/// Without an output, the summary has the description of each page on a line.
Output call_figure(const Arguments& given, const Monitor& monitor) {
  commands::FigureOptions options = figure_options_of(given, given.required("kind"));
  options.problem = text_of(given, "problem");
  options.is_one_panel = given.has("one-panel");
  if (const auto size = given.value("dimension"))
    options.dimension = parse_count_within("dimension", *size, 1, largest_dimension);
  if (const auto path = given.value("output")) return commands::write_figure(options, *path, monitor);
  Output output;
  for (const Figure& page : commands::figure(options, monitor)) output.summary += figure_json(page) + "\n";
  return output;
}

Output call_audit(const Arguments& given, const Monitor& monitor) {
  return commands::audit({block_of(given), given.has("strict-ties"), code_of(given), launch_options_of(given)},
                         monitor);
}

Output call_reproduce(const Arguments& given, const Monitor& monitor) {
  const auto runs = given.value("runs");
  return commands::reproduce({given.operands.at(0), given.list("table"), given.list("algorithms"),
                              given.value("substitute"), runs ? parse_run_count(*runs) : std::vector<uint64_t>{},
                              code_of(given), launch_options_of(given), given.has("dry-run")},
                             monitor);
}

Output call_regress(const Arguments& given, const Monitor& monitor) {
  return commands::regress(
      {given.operands.at(0), text_of(given, "candidate"), selection_of(given), measure_of(given), level_of(given),
       given.has("exact"), text_of(given, "junit"), code_of(given), launch_options_of(given)},
      monitor);
}

Output call_merge(const Arguments& given, const Monitor& monitor) {
  return commands::merge({given.operands, given.required("output"), !given.has("no-lock"), given.has("accept-changes")},
                         monitor);
}

Output call_remove(const Arguments& given, const Monitor& monitor) {
  return commands::remove({given.operands.at(0), selection_of(given), given.has("dry-run"), !given.has("no-lock")},
                          monitor);
}

Output call_rename(const Arguments& given, const Monitor& monitor) {
  using Kind = commands::RenameOptions::Kind;
  const Kind kind = given.has("is-problem") ? Kind::problem : Kind::algorithm;
  return commands::rename(
      {given.operands.at(0), kind, given.required("old"), given.required("new"), !given.has("no-lock")}, monitor);
}

Output call_export(const Arguments& given, const Monitor& monitor) {
  return commands::export_results(
      {given.operands.at(0), given.required("to"), given.required("output"), selection_of(given)}, monitor);
}

Output call_import(const Arguments& given, const Monitor& monitor) {
  return commands::import_results(cli::import_options_of(given), monitor);
}

using View = commands::InspectOptions::View;
const std::map<std::string_view, Output (*)(const Arguments&, const Monitor&)> calls = {
    {"run", call_run},
    {"list", call_list},
    {"cells", call_inspect<View::cells>},
    {"runs", call_inspect<View::runs>},
    {"best", call_inspect<View::best>},
    {"launches", call_inspect<View::launches>},
    {"stats", call_stats},
    {"report", call_report},
    {"figure", call_figure},
    {"complexity", call_complexity},
    {"audit", call_audit},
    {"reproduce", call_reproduce},
    {"regress", call_regress},
    {"merge", call_merge},
    {"remove", call_remove},
    {"rename", call_rename},
    {"export", call_export},
    {"import", call_import},
};

Arguments arguments_from(const nb::list& operands, const nb::dict& options) {
  Arguments given;
  for (const nb::handle operand : operands) given.operands.push_back(from_bytes(operand));
  for (const auto& [name, values] : options) {
    for (const nb::handle value : values) given.options[nb::cast<std::string>(name)].push_back(from_bytes(value));
  }
  return given;
}

Output call_command(const std::string& name, const nb::list& operands, const nb::dict& options,
                    const Mailbox& mailbox) {
  const Arguments given = arguments_from(operands, options);
  const nb::gil_scoped_release unlocked;
  return calls.at(name)(given, mailbox.monitor());
}

/// For each finished run: its algorithm, problem, dimension and seed, and its checkpoints, values, errors and point.
nb::list read_traces(const nb::list& operands, const nb::dict& options) {
  const Arguments given = arguments_from(operands, options);
  const Archive archive = Archive::open(given.operands.at(0));
  nb::list runs;
  for (const StoredCell* cell : select_cells(archive, selection_of(given))) {
    for (const StoredRun* run : finished_runs(*cell)) {
      const Trace trace = cell->trace(*run);
      const std::vector<double> checkpoints(trace.evaluations.begin(), trace.evaluations.end());
      std::vector<double> errors = trace.best;
      for (double& value : errors) value = cell->error_of(value);
      runs.append(nb::make_tuple(to_text(cell->algorithm), to_text(cell->problem), cell->dimension, run->seed,
                                 new_vector(checkpoints), new_vector(trace.best), new_vector(errors),
                                 new_vector(trace.x)));
    }
  }
  return runs;
}

nb::list to_texts(const std::vector<std::string>& texts) {
  nb::list list;
  for (const std::string& text : texts) list.append(to_text(text));
  return list;
}

/// For each series: its run as above, its name, its evaluations and its values. Then the notes.
nb::tuple read_series(const nb::list& operands, const nb::dict& options) {
  const Arguments given = arguments_from(operands, options);
  const Archive archive = Archive::open(given.operands.at(0));
  nb::list all;
  const auto add = [&](const Cell& cell, const Run& run, const NamedSeries& series) {
    const std::vector<double> evaluations(series.evaluations.begin(), series.evaluations.end());
    all.append(nb::make_tuple(to_text(cell.algorithm), to_text(cell.problem), cell.dimension, run.seed,
                              to_text(series.name), new_vector(evaluations), new_vector(series.values)));
  };
  const auto notes = commands::visit_series(select_cells(archive, selection_of(given)), given.each("names"), add);
  return nb::make_tuple(all, to_texts(notes));
}

nb::object value_of(const Entry& entry) {
  if (const auto* text = std::get_if<std::string>(&entry.value)) return to_text(*text);
  if (const auto* count = std::get_if<uint64_t>(&entry.value)) return nb::int_(*count);
  return entry.is_number() ? nb::object(nb::float_(std::get<double>(entry.value))) : nb::none();
}

/// The column as people read it, or nothing if that says no more than its values.
std::vector<std::string> annotated_column(const NamedTable& named, size_t j) {
  std::vector<std::string> texts;
  if (std::ranges::all_of(named.table.rows, [&](const auto& row) { return row.at(j).suffix.empty(); })) return texts;
  for (const std::vector<Entry>& row : named.table.rows) texts.push_back(valid_utf8(row[j].shown()));
  return texts;
}

void bind_output(nb::module_& module) {
  using Named = const NamedTable&;
  nb::class_<NamedTable>(module, "Table")
      .def_ro("name", &NamedTable::name)
      .def_prop_ro("title", [](Named self) { return to_text(self.table.title); })
      .def_prop_ro("columns", [](Named self) { return to_texts(self.table.columns); })
      .def_prop_ro("notes", [](Named self) { return to_texts(self.table.notes); })
      .def("column",
           [](Named self, size_t j) {
             nb::list values;
             for (const std::vector<Entry>& row : self.table.rows) values.append(value_of(row.at(j)));
             return values;
           })
      .def("annotated_column", annotated_column)
      .def("render", [](Named self, const std::string& format, const std::vector<std::string>& notes) {
        Table table = self.table;
        add_new_notes(table.notes, notes);
        return to_text(render(table, parse_format(format)));
      });
  nb::class_<Output>(module, "Output")
      .def_ro("tables", &Output::tables)
      .def_prop_ro("notes", [](const Output& self) { return to_texts(self.notes); })
      .def_prop_ro("summary", [](const Output& self) { return to_bytes(self.summary); })
      .def_ro("failed", &Output::failed)
      .def_ro("failed_runs", &Output::failed_runs);
}

}  // namespace

void bind_commands(nb::module_& module) {
  bind_output(module);
  nb::class_<SweepProgress>(module, "Progress")
      .def_ro("share", &SweepProgress::share)
      .def_prop_ro("text", [](const SweepProgress& self) { return to_text(self.text); })
      .def_prop_ro("stage", [](const SweepProgress& self) {
        return std::array{"started", "running", "stuck", "ended"}.at(static_cast<size_t>(self.stage));
      });
  nb::class_<Mailbox>(module, "Mailbox")
      .def(nb::init<bool, bool>())
      .def("stop", &Mailbox::stop)
      .def("take_messages", [](Mailbox& self) { return to_texts(self.take_messages()); })
      .def("take_progress", &Mailbox::take_progress);
  module.def("command", call_command);
  module.def("read_traces", read_traces);
  module.def("read_series", read_series);
}

}  // namespace rookery::python
