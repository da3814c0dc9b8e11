#pragma once

#include "runner/external/command_problem.hpp"
#include "runner/plan/toml_fields.hpp"

namespace rookery {

/// A [[problem]] table of the sweep file at `path`.
CommandProblem read_problem_table(const toml::node& table, const std::string& path);

}  // namespace rookery
