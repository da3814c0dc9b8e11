#pragma once

#include "runner/commands/output.hpp"

namespace rookery::commands {

struct MergeOptions {
  std::vector<std::string> archives;
  std::string output;  ///< If it exists, its runs are kept and joined too.
  bool locks = true;
  bool accepts_changes = false;  ///< Users' code that differs counts as that of the first archive.
};

Output merge(const MergeOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
