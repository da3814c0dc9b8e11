// How results depend on a parameter that a sweep varies.
#pragma once

#include "runner/analysis/results.hpp"

namespace rookery {

/// "name=value" of a cell's parameters, taken apart.
std::vector<std::pair<std::string, std::string>> settings_in(const Cell& cell);

/// One parameter of one algorithm. Only variants that differ in nothing else are set against each other, so that the
/// effect of another parameter is never taken for its own.
struct Sensitivity {
  std::string algorithm, parameter;
  std::vector<std::string> values = {};  ///< Ascending.
  /// For each setting of the other parameters that was run with every value: the algorithm behind each value.
  std::vector<std::vector<size_t>> slices = {};
  /// By problem and value, averaged over the slices. NaN where a variant lacks the problem.
  std::vector<std::vector<double>> means = {}, ranks = {};
  std::vector<double> mean_ranks = {};  ///< By value, over the problems.
};

std::vector<Sensitivity> sensitivities_in(const Results& results);

}  // namespace rookery
