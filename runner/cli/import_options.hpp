#pragma once

#include "runner/cli/command.hpp"
#include "runner/commands/import.hpp"

namespace rookery::cli {

commands::ImportOptions import_options_of(const Arguments& arguments);

}  // namespace rookery::cli
