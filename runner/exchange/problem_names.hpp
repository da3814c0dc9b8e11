#pragma once

#include "runner/exchange/findings.hpp"

namespace rookery::importing {

/// Gives each finding Rookery's name of its problem, where the file's name and the rules leave no doubt. It tells of
/// every name that it changes or doubts, and refuses where two numberings fit. Returns the names as they were.
std::vector<std::string> resolve_problem_names(Findings& findings, const Catalog& catalog, const ImportRules& rules);

bool is_in_catalog(const std::string& problem, const Catalog& catalog);
/// "a, b, c, d and 3 more".
std::string some_of(const std::vector<std::string>& names);

}  // namespace rookery::importing
