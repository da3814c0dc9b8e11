#include <algorithm>
#include <cmath>

#include "runner/archive/additions.hpp"
#include "runner/archive/hdf5_archive.hpp"
#include "runner/archive/hdf5_series.hpp"
#include "runner/archive/hdf5_table.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// A name as one step of an HDF5 path: '/' and '%' are percent-encoded, as is the start of a reserved name.
std::string group_name(std::string_view name, bool is_reserved) {
  if (name.empty()) return "%";
  std::string encoded;
  for (const char letter : name) {
    const bool is_plain = letter != '/' && letter != '%' && !(encoded.empty() && (is_reserved || name == "."));
    encoded += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", letter);
  }
  return encoded;
}

template <class Number>
void write_array(hid_t group, const char* name, const std::vector<Number>& numbers) {
  const hid_t type = hdf5::type_of(numbers.data());
  hdf5::Dataset dataset(group, name, type, numbers.size(), 0);
  dataset.write(0, numbers.size(), type, numbers.data());
  dataset.close();
}

/// Writes traces that belong in the rows from `first` on.
void write_block(hid_t group, const StoredCell& cell, size_t first, const std::vector<Trace>& block) {
  visit_curves(block.front(), [&]<class Number>(const char* name, const std::vector<Number>& sample) {
    if (sample.empty()) return;
    std::vector<Number> numbers;
    for (const Trace& trace : block) {
      visit_curves(trace, [&](std::string_view field, const auto& row) {
        if (field == name) numbers.insert(numbers.end(), row.begin(), row.end());
      });
    }
    const hid_t type = hdf5::type_of(numbers.data());
    auto dataset =
        first == 0 ? hdf5::Dataset(group, name, type, cell.runs.size(), sample.size()) : hdf5::Dataset(group, name);
    if (numbers.size() != block.size() * dataset.columns()) {
      throw std::runtime_error("the curves of " + cell.describe() + " differ in length");
    }
    dataset.write(first, block.size(), type, numbers.data());
    dataset.close();
  });
}

void write_curves(hid_t file, const StoredCell& cell) {
  hdf5::Handle group(H5Gopen2(file, "/", H5P_DEFAULT));
  for (const std::string& step : curves_path(cell)) group = hdf5::require_group(group, step);
  for (const auto& [name, value] : attributes_of(cell)) {
    if (H5Aexists(group, name.c_str()) == 0) hdf5::write_attribute(group, name, value);
  }

  const size_t block_rows = hdf5::Dataset::block_rows(cell.dimension / 8 + 64);
  std::vector<uint64_t> seeds;
  std::vector<Trace> block;
  SeriesWriter series;
  for (const auto& [seed, run] : cell.runs) {
    block.push_back(cell.trace(run));
    series.announce(seed, std::exchange(block.back().series, {}));
    if (seeds.empty() && !block.front().evaluations.empty()) {
      write_array(group, "evaluations", block.front().evaluations);
      write_array(group, "targets", error_targets());
    }
    seeds.push_back(seed);
    if (block.size() == block_rows || seeds.size() == cell.runs.size()) {
      write_block(group, cell, seeds.size() - block.size(), block);
      block.clear();
    }
  }
  write_array(group, "seed", seeds);
  series.write(group, cell);
}

void write_tables(hid_t file, const Archive& archive) {
  using RunOfCell = std::pair<const Cell*, const Run*>;
  std::vector<const Cell*> cells;
  std::vector<RunOfCell> runs;
  std::vector<Launch> launches;
  for (const auto& [key, cell] : archive.cells) {
    cells.push_back(&cell);
    for (const auto& [seed, run] : cell.runs) runs.emplace_back(&cell, &run);
  }
  for (const auto& [id, launch] : archive.launches) launches.push_back(launch);

  const RunRecord blank;
  hdf5::write_table(file, "runs", runs, RunOfCell(&blank.cell, &blank.run),
                    [](const RunOfCell& row, auto&& visit) { visit_run(*row.first, *row.second, visit); });
  hdf5::write_table(file, "cells", cells, &blank.cell,
                    [](const Cell* cell, auto&& visit) { visit_cell(*cell, visit); });
  hdf5::write_table(file, "provenance", launches, Launch{},
                    [](const Launch& launch, auto&& visit) { visit_launch(launch, visit); });
}

void write_content(hid_t file, const Archive& archive) {
  write_tables(file, archive);
  hdf5::require_group(file, "curves");
  for (const auto& [key, cell] : archive.cells) write_curves(file, cell);
}

/// In place, because the library cannot remove an attribute that lies beside those of its later versions.
void update_format_version(hid_t file) {
  const hdf5::Handle root(H5Gopen2(file, "/", H5P_DEFAULT));
  hdf5::check(H5Awrite(hdf5::Handle(H5Aopen(root, "format_version", H5P_DEFAULT)), H5T_NATIVE_UINT64, &format_version));
}

Additions additions_to(const File& file, const std::vector<const CellKey*>& cells) {
  try {
    Additions additions(file);
    for (const CellKey* cell : cells) additions.require_room_for(*cell);
    return additions;
  } catch (const hdf5::Error& error) {
    fail_to_read(file.name(), error);
  }
}

}  // namespace

std::vector<std::string> curves_path(const CellKey& cell) {
  std::vector<std::string> steps = {"curves", group_name(cell.algorithm, false)};
  for (size_t start = 0; start <= cell.problem.size();) {
    const std::string step = cell.problem.substr(start, cell.problem.find('/', start) - start);
    steps.push_back(group_name(step, start > 0 && step.starts_with('d') && parse_count(step.substr(1))));
    start += step.size() + 1;
  }
  steps.push_back(fmt::format("d{}", cell.dimension));
  return steps;
}

std::vector<std::pair<std::string, hdf5::Value>> attributes_of(const Cell& cell) {
  std::vector<std::pair<std::string, hdf5::Value>> attributes;
  for (const std::string& setting : split(cell.parameters, ':')) {
    const std::vector<std::string> sides = split(setting, '=');
    if (sides.size() != 2) continue;
    const auto number = parse_real(sides[1]);
    attributes.emplace_back(sides[0], number ? hdf5::Value(*number) : sides[1]);
  }
  attributes.emplace_back("optimum", cell.optimum);
  attributes.emplace_back("direction", cell.direction);
  return attributes;
}

void require_rewritable(const File& predecessor, const std::vector<const CellKey*>& cells) {
  additions_to(predecessor, cells);
}

void write_hdf5(const Archive& archive, const File& file, const std::string& path, const File& predecessor) {
  std::vector<const CellKey*> cells;
  for (const auto& [key, cell] : archive.cells) cells.push_back(&key);
  const auto additions = predecessor.is_open() ? std::optional(additions_to(predecessor, cells)) : std::nullopt;
  try {
    hdf5::Handle successor;
    if (additions && !additions->empty()) {
      file.write_from(predecessor, predecessor.size());
      successor = hdf5::edit_file(path);
      update_format_version(successor);
      additions->carry(successor, archive, [&] { write_content(successor, archive); });
    } else {
      successor = hdf5::create_file(path);
      hdf5::write_attribute(successor, "format", "rookery");
      hdf5::write_attribute(successor, "format_version", format_version);
      write_content(successor, archive);
    }
    hdf5::check(H5Fflush(successor, H5F_SCOPE_LOCAL));
    successor.close();
  } catch (const hdf5::Error& error) {
    throw std::runtime_error(fmt::format("cannot write {}: {}", file.name(), error.what()));
  }
}

}  // namespace rookery
