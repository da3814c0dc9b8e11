#pragma once

#include "runner/commands/output.hpp"

namespace rookery::commands {

struct InspectOptions {
  enum class View : std::uint8_t { cells, runs, best, launches, series };

  std::string archive;
  View view = View::cells;
  bool is_for_print = false;
};

Output inspect(const InspectOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
