// An archive keeps imported numbers but not their text, so the digits that they were printed with are inferred.
#pragma once

#include <optional>

#include "runner/analysis/ranks.hpp"
#include "runner/archive/archive.hpp"

namespace rookery {

/// The format of a column of numbers, as far as they show it.
class PrintedDigits {
 public:
  void learn_from(double number);
  Rounding rounding_of(double number) const;
  /// The most significant digits in any number.
  int most_shown() const { return most_shown_; }

 private:
  int most_shown_ = 0;
  // Places are powers of ten: 12.5 starts at 1 and ends at -1.
  int highest_start_ = std::numeric_limits<int>::min();
  int lowest_end_ = std::numeric_limits<int>::max();
  int start_of_lowest_ = 0;
  bool has_fixed_end_ = false;  ///< Whether numbers that start at different places end at the lowest.
};

/// The formats of the imported runs of one algorithm.
class ImportFormat {
 public:
  void learn_from(const StoredCell& cell);
  /// Of a feasible run's error, or else of its value.
  Rounding rounding_of(const Cell& cell, const Run& run, bool of_error) const;
  Rounding rounding_of_violation(const Run& run) const { return violations_.rounding_of(run.violation); }

 private:
  PrintedDigits values_, errors_, violations_;
  bool values_follow_from_errors_ = true;
};

/// By the label of each algorithm that has imported runs.
std::map<std::string, ImportFormat> import_formats(const Archive& archive);

}  // namespace rookery
