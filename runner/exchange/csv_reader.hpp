#pragma once

#include <functional>
#include <vector>

#include "runner/support/file.hpp"

namespace rookery::importing {

/// Refuses a workbook, a MATLAB file and the like by its name, with the way to turn it into text.
void refuse_other_formats(const std::string& name);

/// The lines of a file, in UTF-8.
struct Text {
  explicit Text(File file);

  /// "runs.csv, line 3" for 2.
  std::string place(size_t line) const;

  std::string name;
  std::vector<std::string> lines;
};

struct TextRow {
  size_t line;  ///< Where it starts, from 0.
  std::vector<std::string> fields;
};

// These split as spreadsheets, MATLAB and pandas save: with quotes, and into trimmed fields. The separator ' ' stands
// for any stretch of blanks and tabs.

std::vector<std::string> split_line(std::string_view line, char separator);
/// From the line `first` on, without the empty rows.
void for_each_row(const Text& text, char separator, size_t first, const std::function<void(TextRow)>& take);

/// Without the apostrophe that keeps a spreadsheet from taking text for a formula.
std::string without_formula_guard(const std::string& field);
std::string replaced(const std::string& text, std::string_view from, std::string_view to);

/// Reads the numbers of one file, which has one decimal mark. "1.234" and "1,234" may also mean a thousand and more,
/// so they are read only once the mark is known.
class NumberReader {
 public:
  /// `mark` is '.', ',' or 0 for unknown.
  NumberReader(char mark, char separator) : mark_(mark), separator_(separator) {}

  /// The first field that can be read in only one way fixes the mark.
  void learn_from(std::string_view field);
  bool knows_mark() const { return mark_ != 0; }
  double real_number(std::string_view field) const;
  uint64_t count(std::string_view field) const;

 private:
  char mark_, separator_;
};

}  // namespace rookery::importing
