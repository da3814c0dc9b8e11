// What must be said wherever runs are shown.
#pragma once

#include "runner/archive/archive.hpp"

namespace rookery {

/// The seeds of the runs that end clearly beyond the stated optimum: by more than 1e-8, round-off, an import's printed
/// digits and the tolerance for constraints explain.
std::vector<uint64_t> seeds_beyond_optimum(const StoredCell& cell);

/// How many runs returned with more than a tenth of that many evaluations unspent.
uint64_t runs_ended_early(const StoredCell& cell, uint64_t evaluations);

/// Notes on summaries, on unofficial problems, and on runs that ended early or went beyond their budget, their box or
/// the optimum.
std::vector<std::string> cautions_on(const std::vector<const StoredCell*>& cells);

/// "a; b; c; and 4 more".
std::string first_few(std::vector<std::string> places);

}  // namespace rookery
