#include "runner/analysis/grids.hpp"

#include <algorithm>
#include <cmath>

#include "core/parameter.hpp"
#include "core/text.hpp"

namespace rookery {
namespace {

using Setting = std::map<std::string, std::string>;
using Variants = std::map<size_t, Setting>;  // By algorithm.

/// Numbers by size, and then words.
bool precedes(const std::string& left, const std::string& right) {
  const auto a = parse_real(left);
  const auto b = parse_real(right);
  if (a && b && *a != *b) return *a < *b;
  return a.has_value() != b.has_value() ? a.has_value() : natural_less(left, right);
}

void find_slices(const Variants& variants, Sensitivity& found) {
  std::map<Setting, std::map<std::string, size_t, decltype(&precedes)>> slices;
  for (auto [algorithm, setting] : variants) {
    const auto value = setting.extract(found.parameter);
    if (value) slices.try_emplace(setting, precedes).first->second.try_emplace(value.mapped(), algorithm);
  }
  const auto& longest =
      std::ranges::max_element(slices, {}, [](const auto& slice) { return slice.second.size(); })->second;
  for (const auto& [value, algorithm] : longest) found.values.push_back(value);
  for (const auto& [others, slice] : slices) {
    std::vector<size_t> algorithms;
    for (const std::string& value : found.values) {
      if (slice.contains(value)) algorithms.push_back(slice.at(value));
    }
    if (algorithms.size() == found.values.size()) found.slices.push_back(std::move(algorithms));
  }
}

void measure_effect(const Results& results, Sensitivity& found) {
  const size_t count = found.values.size();
  found.mean_ranks.resize(count);
  size_t ranked = 0;
  for (const ProblemResults& problem : results.problems) {
    std::vector<double>& means = found.means.emplace_back(count);
    std::vector<double>& ranks = found.ranks.emplace_back(count);
    size_t slices = 0;
    for (const std::vector<size_t>& slice : found.slices) {
      if (!std::ranges::all_of(slice, [&](size_t a) { return problem.compared[a] != nullptr; })) continue;
      std::vector<Standing> standings;
      for (const size_t a : slice) standings.push_back(problem.compared[a]->standing());
      const Ranks within = ranks_of(standings);
      for (size_t v = 0; v < count; ++v) {
        means[v] += problem.compared[slice[v]]->mean;
        ranks[v] += within.of[v];
      }
      ++slices;
    }
    ranked += slices > 0 ? 1 : 0;
    for (size_t v = 0; v < count; ++v) {
      means[v] /= real(slices);
      ranks[v] /= real(slices);
      if (slices > 0) found.mean_ranks[v] += ranks[v];
    }
  }
  for (double& rank : found.mean_ranks) rank /= real(ranked);
}

}  // namespace

std::vector<std::pair<std::string, std::string>> settings_in(const Cell& cell) {
  std::vector<std::pair<std::string, std::string>> settings;
  for (const std::string& setting : split(cell.parameters, ':')) {
    const size_t equals = setting.find('=');
    if (equals != std::string::npos)
      settings.emplace_back(setting.substr(0, equals), unescape_setting(setting.substr(equals + 1)));
  }
  return settings;
}

std::vector<Sensitivity> sensitivities_in(const Results& results) {
  // Other code under one name is another algorithm.
  std::map<std::pair<std::string, std::string>, Variants> families;
  for (const ProblemResults& problem : results.problems) {
    for (size_t a = 0; a < problem.samples.size(); ++a) {
      if (!problem.samples[a] || problem.samples[a]->cell->is_imported()) continue;
      const Cell& cell = *problem.samples[a]->cell;
      const auto settings = settings_in(cell);
      families[{cell.algorithm_name(), cell.fingerprint}].try_emplace(a, settings.begin(), settings.end());
    }
  }
  std::vector<Sensitivity> all;
  for (const auto& [family, variants] : families) {
    for (const auto& [parameter, value] : variants.begin()->second) {
      Sensitivity found{family.first, parameter};
      find_slices(variants, found);
      if (found.values.size() < 2) continue;
      measure_effect(results, found);
      if (!std::isnan(found.mean_ranks.front())) all.push_back(std::move(found));
    }
  }
  return all;
}

}  // namespace rookery
