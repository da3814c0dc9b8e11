#pragma once

#include "runner/external/program_algorithm.hpp"
#include "runner/plan/toml_fields.hpp"

namespace rookery {

/// The [[algorithm]] tables of the sweep file at `path`.
std::vector<ProgramAlgorithm> read_algorithm_tables(const toml::node& tables, const std::string& path);
std::string spell_algorithm_table(const ProgramAlgorithm& algorithm);

}  // namespace rookery
