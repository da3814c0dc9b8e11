// A sweep as the user states it. Nothing here is checked against the algorithms and problems that exist.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runner/archive/recording.hpp"
#include "runner/external/command_problem.hpp"
#include "runner/external/program_algorithm.hpp"

namespace rookery {

/// An algorithm, or problems, as in "nicsa:population=20" or "cec2013/f1-f5".
struct Choice {
  std::string name;
  std::vector<std::pair<std::string, std::string>> settings = {};
  std::string label = {};
};

struct Budget {
  double amount = 10'000;
  bool per_dimension = true;

  uint64_t evaluations(size_t dimension) const;
  std::string spell() const;
};

/// Every combination of its lists. An empty list is not stated.
struct Block {
  std::string name = {};
  std::vector<Choice> algorithms = {};
  std::vector<Choice> problems = {};
  std::vector<uint64_t> dimensions = {};
  std::vector<uint64_t> seeds = {};
  std::optional<Budget> budget = {};
  std::optional<Recording> record = {};
  std::string protocol = {};  ///< A competition's, which gives whatever is not stated.

  /// Takes whatever `other` states.
  void override_with(const Block& other);
};

/// A sweep file as it was read.
struct SweepText {
  std::string path;
  std::string text;
};

struct Sweep {
  std::vector<Block> blocks;
  std::vector<CommandProblem> problems = {};
  std::vector<ProgramAlgorithm> algorithms = {};
  std::vector<std::string> plugins = {};
  std::string output = {};
  size_t threads = 0;         ///< 0 for every core.
  double timeout = infinity;  ///< Seconds for a run of users' code.
  SweepText source = {};      ///< Workers read it again, for what it defines.
};

/// One of `count` equal shares of a sweep; `index` is from 1.
struct Shard {
  uint64_t index = 1;
  uint64_t count = 1;
};

}  // namespace rookery
