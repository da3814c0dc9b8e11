#pragma once

#include <set>

#include "runner/archive/archive.hpp"

namespace rookery {

/// Filters as the user wrote them; an empty one lets everything through.
struct Selection {
  std::vector<std::string> algorithms = {};  ///< Labels, or a name for all its variants.
  std::vector<std::string> problems = {};    ///< Suites, functions or ranges.
  std::vector<uint64_t> dimensions = {};
};

/// Throws an InputError for a filter that matches nothing, and if no cell is left.
std::vector<const StoredCell*> select_cells(const Archive& archive, const Selection& selection);

/// The labels that a name stands for: its own, in any letter case, or else its variants. Refuses an unknown name.
std::vector<std::string> labels_named(const std::string& name, const std::vector<std::string>& labels,
                                      std::string_view kind = "algorithm in the results");
/// The same for several names. Commas separate them too, except in a text that is a label as it stands.
std::set<std::string> labels_listed(const std::vector<std::string>& texts, const std::vector<std::string>& labels,
                                    std::string_view kind = "algorithm in the results");

/// "cec2013" for "cec2013/f1:bias=off".
std::string suite_of(const std::string& problem);
/// 12 for "cec2013/f12:bias=off"; 0 for a problem without a number.
uint64_t function_number(const std::string& problem);

/// 3 for "bbob/f1:instance=3"; otherwise 1.
uint64_t instance_number(const std::string& problem);

}  // namespace rookery
