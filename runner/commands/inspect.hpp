#pragma once

#include "runner/commands/output.hpp"

namespace rookery::commands {

struct InspectOptions {
  enum class View : std::uint8_t { cells, runs, best, launches, series };

  std::string archive;
  View view = View::cells;
};

Output inspect(const InspectOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
