#pragma once

#include <nlohmann/json.hpp>

#include "runner/exchange/findings.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {

/// Runs `work`, and refuses the file if its JSON is malformed or lacks what `work` asks for.
auto reading_json(const std::string& file, const auto& work) {
  try {
    return work();
  } catch (const nlohmann::json::exception& error) {
    const std::string_view cause = error.what();
    refuse("{} is incomplete or damaged ({}); write it again, and let its logger close", file,
           printable(shortened(cause.substr(cause.find(' ') + 1), 200)));
  }
}

auto with_json(const Text& text, const auto& work) {
  return reading_json(text.name, [&] { return work(nlohmann::json::parse(join(text.lines, "\n"))); });
}

/// What an export notes of a cell, where its format has no place for it.
inline nlohmann::json remember_cell(const Cell& cell) {
  return {{"algorithm", cell.algorithm}, {"problem", cell.problem},     {"dimension", cell.dimension},
          {"budget", cell.budget},       {"direction", cell.direction}, {"optimum", cell.optimum}};
}

inline void recall_cell(const nlohmann::json& note, Finding& found) {
  Cell& cell = found.cell;
  static_cast<CellKey&>(cell) = {note.at("algorithm"), note.at("problem"), note.at("dimension")};
  cell.budget = note.at("budget");
  cell.direction = note.at("direction") == "maximise" ? "maximise" : "minimise";
  if (!note.at("optimum").is_null()) cell.optimum = note.at("optimum");
  found.is_exported = true;
}

/// The same for a run, with its cell.
inline nlohmann::json remember_run(const Cell& cell, const Run& run) {
  nlohmann::json note = remember_cell(cell);
  note.update({{"seed", run.seed},
               {"evaluations", run.evaluations},
               {"last_improvement", run.last_improvement},
               {"best_value", run.best_value},
               {"violation", run.violation},
               {"tolerance", run.tolerance},
               {"seconds", run.seconds}});
  return note;
}

inline void recall_run(const nlohmann::json& note, Finding& found) {
  recall_cell(note, found);
  Run& run = found.run;
  run.seed = note.at("seed");
  run.evaluations = note.at("evaluations");
  run.last_improvement = note.at("last_improvement");
  run.violation = note.at("violation").is_null() ? infinity : note.at("violation").get<double>();
  run.tolerance = note.value("tolerance", feasibility_tolerance);
  if (!note.at("seconds").is_null()) run.seconds = note.at("seconds");
  if (!note.at("best_value").is_null()) found.exact_value = note.at("best_value");
  found.has_seed = true;
}

}  // namespace rookery::importing
