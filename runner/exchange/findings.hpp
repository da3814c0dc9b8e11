// What the readers of the layouts find, before names are resolved and numbers are checked.
#pragma once

#include <deque>

#include "runner/exchange/csv_reader.hpp"
#include "runner/exchange/import.hpp"

namespace rookery::importing {

/// The best number so far, by evaluation.
using Course = std::map<uint64_t, double>;

/// One run, or one published mean, in the words and numbers of its file.
struct Finding {
  std::string file;
  std::optional<size_t> line;
  Layout layout = Layout::unstated;
  Cell cell;  ///< What the file does not say is empty or 0.
  Run run;    ///< `best_value` has the file's number, and `error` the error if the file has that too.
  bool has_seed = false;
  bool is_exported = false;  ///< Rookery wrote its names and its quantity.
  Quantity quantity = Quantity::unstated;
  bool is_quantity_assumed = false;  ///< From the layout's custom, which files do not always keep.
  Numbering usual_numbering = Numbering::unstated;

  Course course;
  std::vector<uint64_t> marks;  ///< The checkpoints. Without them a course is kept at Rookery's own.
  std::vector<double> x;
  double exact_value = not_a_number;  ///< Of the result, where an export has only errors in its own columns.

  std::string place() const;
};

using Findings = std::deque<Finding>;

// The readers. Those that answer false have found nothing of their layout in the text, and have added nothing.

/// A row for each run.
bool read_long_table(const Text& text, const ImportRules& rules, Findings& findings);
/// A sheet of runs or of means, whose rows and columns have labels.
bool read_sheet(const Text& text, const ImportRules& rules, Findings& findings);
bool read_cec_matrix(const Text& text, const ImportRules& rules, Findings& findings);
/// From the JSON file of a function.
void read_ioh_log(const Text& index, Findings& findings);
/// From an .info file.
void read_coco_log(const Text& index, Findings& findings);
void read_csv_export(const std::string& folder, Findings& findings);

/// Completes the findings from the rules, checks them, and files them in cells.
Imported collect(Findings findings, const Catalog& catalog, const ImportRules& rules);

}  // namespace rookery::importing
