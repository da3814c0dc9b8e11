#pragma once

#include "runner/exchange/csv_reader.hpp"

namespace rookery::importing {

/// A number as tables print it, alone or as in "1.2E-03 ± 4.5E-04 +" and "1.2E-03 (4.5E-04)".
struct PrintedResult {
  std::string number;
  std::string deviation;  ///< Empty if there is none.
  bool has_brackets = false;
  bool has_marks = false;  ///< Right after a number that stands alone.
};

/// Nothing for any other text.
std::optional<PrintedResult> printed_result(const std::string& field);
/// Empty, or a dash or the like.
bool is_missing(const std::string& field);

/// A text whose separator is the one that brings out the most numbers.
struct Sheet {
  Sheet(const Text& text, char decimal_mark);

  /// Empty beyond the end of the row.
  const std::string& at(size_t row, size_t column) const;

  char separator;
  std::vector<TextRow> rows;  ///< Without the empty ones.
  size_t width = 0;           ///< Without empty columns at the end.
  NumberReader numbers;
};

}  // namespace rookery::importing
