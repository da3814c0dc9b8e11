// COCO's format "bbob-new2": for each algorithm, an .info file per function and two data files per dimension.
#include <algorithm>

#include "runner/archive/selection.hpp"
#include "runner/exchange/export.hpp"
#include "runner/exchange/json_input.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

bool is_official(const Cell& cell) {
  constexpr uint64_t dimensions[] = {2, 3, 5, 10, 20, 40};
  return suite_of(cell.problem) == "bbob" && std::ranges::count(dimensions, cell.dimension) > 0;
}

struct Experiment {
  std::string data;
  std::string summaries;
  nlohmann::json notes;  ///< For the comment line.

  void add(const StoredCell& cell, const StoredRun& run) {
    // iohinspector takes its column names from this line.
    data += fmt::format(
        "% f evaluations | g evaluations | best noise-free fitness - Fopt ({:13.12e}) + sum g_i+ | measured fitness | "
        "best measured fitness or single-digit g-values | x1 | x2...\n",
        cell.optimum);
    for (const auto& [count, value] : known_course(run, cell.trace(run))) {
      data += fmt::format("{0} 0 {1:+.16e} {2:+.9e} {2:+.9e}\n", count, std::max(cell.error_of(value), 0.0), value);
    }
    notes.push_back(importing::remember_run(cell, run));
    summaries += fmt::format(", {}:{}|{:.1e}", instance_number(cell.problem), cell.budget, std::max(run.error, 0.0));
  }
};

}  // namespace

std::vector<std::string> export_coco(const Cells& cells, const std::string& folder) {
  std::map<std::pair<std::string, uint64_t>, Cells> groups;
  for (const StoredCell* cell : exportable(cells, "bbob at D = 2, 3, 5, 10, 20 and 40", is_official)) {
    groups[{cell->algorithm, function_number(cell->problem)}].push_back(cell);
  }
  FileNames algorithms;
  for (const auto& [key, group] : groups) {
    std::map<uint64_t, Experiment> experiments;
    for (const StoredCell* cell : group) {
      for (const StoredRun* run : finished_runs(*cell)) experiments[cell->dimension].add(*cell, *run);
    }
    // The reader evaluates the name as Python, so it gets the safe one.
    const std::string& name = algorithms.of(key.first);
    std::string info;
    for (const auto& [dimension, experiment] : experiments) {
      const std::string stem = fmt::format("data_f{0}/bbobexp_f{0}_DIM{1}", key.second, dimension);
      for (const char* ending : {"dat", "tdat"})
        write_file(fmt::format("{}/{}/{}.{}", folder, name, stem, ending), experiment.data);
      info += fmt::format(
          "suite = 'bbob', funcId = {}, DIM = {}, Precision = 1.000e-08, algId = '{}', coco_version = '', logger = "
          "'bbob', data_format = 'bbob-new2'\n% Exported by Rookery {}\n{}.dat{}\n",
          key.second, dimension, name, experiment.notes.dump(-1, ' ', true), stem, experiment.summaries);
    }
    write_file(fmt::format("{}/{}/bbobexp_f{}.info", folder, name, key.second), info);
  }
  return {};
}

}  // namespace rookery
