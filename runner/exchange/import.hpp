#pragma once

#include "runner/archive/archive.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/support/file.hpp"

namespace rookery {

struct ImportRules {
  char decimal_mark = 0;  ///< 0 to take it from the file.
  bool values_are_errors = false;
  std::optional<Budget> budget;  ///< For rows without one.
};

/// The runs of a CSV file, without curves. Throws an InputError that names the line of anything doubtful.
Archive read_results(File file, const Catalog& catalog, const ImportRules& options);

}  // namespace rookery
