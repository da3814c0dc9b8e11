// pagmo behind a few functions, so that its heavy headers are compiled once.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace rookery::pagmo_peer {

using Function = std::function<double(const std::vector<double>&)>;

/// `suite` is "cec2013" or "cec2014".
Function function(const std::string& suite, unsigned number, unsigned dimension);

/// A problem of CEC2006. Its function gives the value, the equalities and then the inequalities.
struct Constrained {
  std::vector<double> lower, upper;
  std::function<std::vector<double>(const std::vector<double>&)> function;
};
Constrained cec2006(unsigned number);

/// One run of DE (rand/1/bin, F = 0.5, CR = 0.9) on it, with a static penalty. Returns the evaluations spent.
unsigned long long run_with_penalty(unsigned number, unsigned population, unsigned budget, unsigned seed);

/// One run of "de" (rand/1/bin, F = 0.5, CR = 0.9), "pso" or "gwo" on CEC2013. Returns the evaluations spent.
unsigned long long run(const std::string& algorithm, unsigned number, unsigned dimension, unsigned population,
                       unsigned budget, unsigned seed);

}  // namespace rookery::pagmo_peer
