#include "runner/commands/users_code.hpp"

#include "runner/plan/sweep_file.hpp"

namespace rookery::commands {

Catalog catalog_of(const UsersCode& code, const Sweep& sweep) {
  Catalog catalog;
  if (code.extend) code.extend(catalog);
  for (const std::string& path : code.plugins) catalog.load_plugin(path);
  if (!code.sweep_file.empty()) catalog.adopt(read_sweep_file(code.sweep_file));
  catalog.adopt(sweep);
  return catalog;
}

}  // namespace rookery::commands
