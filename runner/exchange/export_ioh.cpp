// IOHprofiler's format: for each algorithm, a JSON file per function and a .dat file per function and dimension.
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

#include "runner/archive/selection.hpp"
#include "runner/exchange/export.hpp"
#include "runner/exchange/json_input.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using Json = nlohmann::ordered_json;

/// Readers take this for the version of the format, and IOHanalyzer refuses any before it.
constexpr const char* ioh_format_version = "0.3.3";

/// The instances of a BBOB function are runs of one function.
std::string function_of(const Cell& cell) { return cell.problem.substr(0, cell.problem.find(":instance=")); }

/// The functions' own numbers where those tell them apart, and else 1, 2, ...
std::map<std::string, uint64_t> function_ids(const Cells& cells) {
  std::set<std::string, decltype(&natural_less)> names(natural_less);
  for (const StoredCell* cell : cells) names.insert(function_of(*cell));
  std::set<uint64_t> numbers = {0};
  for (const std::string& name : names) numbers.insert(function_number(name));
  std::map<std::string, uint64_t> ids;
  for (const std::string& name : names)
    ids.emplace(name, numbers.size() > names.size() ? function_number(name) : ids.size() + 1);
  return ids;
}

/// The reader evaluates each value as Python, so only numbers and plain words are written.
Json settings_of(const Cell& cell) {
  Json objects = Json::array();
  for (const std::string& setting : split(cell.parameters, ':')) {
    const std::vector<std::string> sides = split(setting, '=');
    const auto is_plain = [](unsigned char letter) { return std::isalnum(letter) != 0 || letter == '_'; };
    if (sides.size() != 2 || (!parse_real(sides[1]) && !std::ranges::all_of(sides[1], is_plain))) continue;
    objects.push_back(Json::object({{sides[0], sides[1]}}));
  }
  return objects;
}

/// The error where the optimum is known. The reader drops rows without a finite number.
double raw_y(const Cell& cell, double value) {
  constexpr double largest = std::numeric_limits<double>::max();
  const double y = std::isnan(cell.optimum) ? value : cell.error_of(value);
  if (std::isnan(y)) return std::isnan(cell.optimum) && cell.maximises() ? -largest : largest;
  return std::clamp(y, -largest, largest);
}

struct Scenario {
  std::string data;
  Json runs = Json::array();

  void add(const StoredCell& cell, const StoredRun& run) {
    const Trace trace = cell.trace(run);
    data += "evaluations raw_y\n";
    for (const auto& [count, value] : known_course(run, trace))
      data += fmt::format("{} {}\n", count, raw_y(cell, value));
    const double y = raw_y(cell, run.is_feasible() ? run.best_value : not_a_number);
    runs.push_back({{"instance", instance_number(cell.problem) % 65536},
                    {"evals", run.evaluations},
                    {"best", {{"evals", run.last_improvement}, {"y", y}, {"x", trace.x}}},
                    {"rookery", importing::remember_run(cell, run)}});
  }
};

void write_function(const Cells& cells, uint64_t id, const std::string& file_name, const std::string& folder) {
  std::map<uint64_t, Scenario> scenarios;
  for (const StoredCell* cell : cells) {
    for (const StoredRun* run : finished_runs(*cell)) scenarios[cell->dimension].add(*cell, *run);
  }
  Json entries = Json::array();
  for (const auto& [dimension, scenario] : scenarios) {
    const std::string path = fmt::format("data_f{0}_{1}/IOHprofiler_f{0}_DIM{2}.dat", id, file_name, dimension);
    write_file(fmt::format("{}/{}", folder, path), scenario.data);
    entries.push_back({{"dimension", dimension}, {"path", path}, {"runs", scenario.runs}});
  }
  const Cell& cell = *cells.front();
  const Json index = {{"version", ioh_format_version},
                      {"suite", suite_of(cell.problem)},
                      {"function_id", id},
                      {"function_name", function_of(cell)},
                      {"maximization", cell.maximises() && std::isnan(cell.optimum)},
                      {"algorithm", {{"name", cell.algorithm}, {"info", cell.definition}}},
                      {"attributes", Json::array({"evaluations", "raw_y"})},
                      {"experiment_attributes", settings_of(cell)},
                      {"scenarios", entries}};
  write_file(fmt::format("{}/IOHprofiler_f{}_{}.json", folder, id, file_name), index.dump(2) + "\n");
}

}  // namespace

std::vector<std::string> export_ioh(const Cells& cells, const std::string& folder) {
  const Cells kept =
      exportable(cells, "problems of up to 65535 variables", [](const Cell& cell) { return cell.dimension < 65536; });
  const std::map<std::string, uint64_t> ids = function_ids(kept);
  std::map<std::pair<std::string, std::string>, Cells> groups;
  for (const StoredCell* cell : kept) groups[{cell->algorithm, function_of(*cell)}].push_back(cell);
  FileNames algorithms;
  FileNames functions;
  for (const auto& [key, group] : groups)
    write_function(group, ids.at(key.second), functions.of(key.second), folder + "/" + algorithms.of(key.first));
  return {};
}

}  // namespace rookery
