#include "runner/exchange/import.hpp"

#include <array>
#include <fstream>

#include "runner/analysis/comparison.hpp"
#include "tests/fuzz/target.hpp"

namespace rookery::fuzz {
namespace {

struct Way {
  std::vector<std::string> files;
  importing::ImportRules rules = {};
};

const std::array<Way, 8> ways = {
    {{{"runs.txt"}},
     {{"sheet.csv"}, {.layout = importing::Layout::wide, .algorithm = "a", .dimension = 2}},
     {{"means.csv"}, {.dimension = 2, .runs = 5, .suite = "classic"}},
     {{"a_1_10.txt"}, {.suite = "cec2022"}},
     {{"a_1_10.txt", "rookery.json"}},
     {{"IOHprofiler_f1.json", "d.dat"}},
     {{"f1.info", "d.dat", "d.tdat"}},
     {{"runs.csv", "curves.csv", "targets.csv", "cells.csv", "points.csv"}}}};

}  // namespace

/// The first byte chooses the layout, and form feeds separate its files.
void feed(std::string_view input) {
  static const Catalog catalog;
  if (input.empty()) return;
  const Way& way = ways.at(static_cast<unsigned char>(input[0]) % ways.size());
  // A log names its data files, which must be those of the input.
  const bool is_log = way.files.size() > 1 && way.files[1] == "d.dat";
  if (is_log && input.find_first_of("/\\") != std::string_view::npos) return;
  const TemporaryFolder folder;
  for (const std::string& name : way.files) {
    input.remove_prefix(std::min<size_t>(input.size(), 1));
    const std::string_view content = input.substr(0, input.find('\f'));
    std::ofstream(folder / name, std::ios::binary) << content;
    input.remove_prefix(content.size());
  }
  const std::string path = way.files[0] == "runs.csv" ? folder.path() : folder / way.files[0];
  const Archive archive = importing::read_results({path}, catalog, way.rules).archive;
  for (const auto& [key, cell] : archive.cells) {
    const Trace first = cell.trace(cell.runs.begin()->second);
    for (const auto& [seed, run] : cell.runs) {
      const Trace trace = cell.trace(run);
      require(trace.evaluations == first.evaluations && trace.best.size() == first.evaluations.size() &&
              trace.x.size() == first.x.size());
    }
  }
  const Results results(archive.all_cells(), {});
  require(Comparison(results, std::nullopt, 0.05).ranking.size() == results.algorithms.size());
}

}  // namespace rookery::fuzz
