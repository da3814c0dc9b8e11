// What the export and the import of the competitions' result files share.
#pragma once

#include <string>
#include <vector>

#include "core/numbers.hpp"

namespace rookery {

/// Lies beside exported matrices, and has what their names leave out: labels, options, budgets and seeds.
inline constexpr const char* cec_index_name = "rookery.json";

/// How many errors a run reports in the suite's own competition.
size_t usual_mark_count(const std::string& suite);
/// The evaluations of 11, 14, 16 or 1000 marks. With a small budget, neighbours may be equal.
std::vector<uint64_t> cec_marks(const std::string& suite, size_t count, uint64_t dimension, uint64_t budget);

std::string spell_matrix(const std::vector<std::vector<std::string>>& rows, const char* separator = " ");

}  // namespace rookery
