#pragma once

#include "runner/archive/selection.hpp"
#include "runner/commands/output.hpp"

namespace rookery::commands {

struct RemoveOptions {
  std::string archive;
  Selection selection;
  bool is_dry = false;
  bool locks = true;
};

/// The table lists the cells that go.
Output remove(const RemoveOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
