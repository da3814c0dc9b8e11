#pragma once

#include "runner/plan/catalog.hpp"

namespace rookery::commands {

/// Where a command finds algorithms and problems that are not built in.
struct UsersCode {
  std::vector<std::string> plugins = {};
  std::string sweep_file = {};                 ///< Only its plug-ins and what it defines are taken.
  std::function<void(Registry&)> extend = {};  ///< Adds the host program's own.
};

/// The built-in algorithms and problems, with the user's and with those of this sweep.
Catalog catalog_of(const UsersCode& code, const Sweep& sweep = {});

}  // namespace rookery::commands
