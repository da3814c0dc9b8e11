#pragma once

#include "runner/archive/selection.hpp"
#include "runner/commands/output.hpp"

namespace rookery::commands {

struct ExportOptions {
  std::string archive;
  std::string kind;  ///< "csv", "cec", "ioh" or "coco".
  std::string folder;
  Selection selection = {};
};

Output export_results(const ExportOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
