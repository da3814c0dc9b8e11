#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/exchange/import.hpp"

namespace rookery::commands {

struct ImportOptions {
  std::vector<std::string> paths;  ///< Files and folders.
  std::string output;              ///< The archive, new or existing.
  importing::ImportRules rules = {};
  UsersCode code = {};
  bool locks = true;
  bool is_dry = false;  ///< Show how the files are read, and write nothing. The output may then be empty.
};

Output import_results(const ImportOptions& options, const Monitor& monitor);

/// "point" or "comma".
char parse_decimal_mark(std::string_view name);

}  // namespace rookery::commands
