#pragma once

#include "runner/commands/output.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/exchange/import.hpp"

namespace rookery::commands {

struct ImportOptions {
  std::string file;
  std::string output;  ///< The archive, new or existing.
  ImportRules rules = {};
  UsersCode code = {};
  bool locks = true;
};

Output import_results(const ImportOptions& options, const Monitor& monitor);

/// "point" or "comma".
char parse_decimal_mark(std::string_view name);

}  // namespace rookery::commands
