#include "runner/plan/given_order.hpp"

#include <toml++/toml.h>

#include <set>

namespace rookery {
namespace {

/// Only the text is read: nothing that it names is looked for.
std::vector<std::string> labels_in_sweep(const std::string& sweep) {
  std::vector<std::string> labels;
  try {
    const toml::table document = toml::parse(sweep);
    for (size_t b = 0; document["block"][b]; ++b) {
      const auto algorithms = document["block"][b]["algorithms"];
      for (size_t a = 0; algorithms[a]; ++a) labels.emplace_back(algorithms[a]["label"].value_or(""));
    }
  } catch (const toml::parse_error&) {
    return {};  // As for an import, which has no sweep.
  }
  return labels;
}

}  // namespace

std::vector<std::vector<std::string>> labels_as_given(const Archive& archive) {
  std::map<uint64_t, std::vector<std::string>> by_launch;
  std::set<std::string> waiting;
  for (const auto& [key, cell] : archive.cells) waiting.insert(key.algorithm);
  for (const auto& [id, launch] : archive.launches) {
    if (waiting.empty()) break;
    for (std::string& label : labels_in_sweep(launch.sweep)) {
      if (waiting.erase(label) > 0) by_launch[id].push_back(std::move(label));
    }
  }
  // The rest were imported or renamed.
  for (const auto& [key, cell] : archive.cells) {
    if (waiting.erase(key.algorithm) > 0) by_launch[cell.runs.begin()->second.launch].push_back(key.algorithm);
  }
  std::vector<std::vector<std::string>> groups;
  for (auto& [id, labels] : by_launch) groups.push_back(std::move(labels));
  return groups;
}

}  // namespace rookery
