#pragma once

#include "runner/archive/archive.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/support/file.hpp"
#include "runner/support/table.hpp"

namespace rookery::importing {

enum class Layout : std::uint8_t { unstated, long_table, wide, summary, cec, ioh, coco, csv_export };
/// What the numbers of a file are.
enum class Quantity : std::uint8_t { unstated, values, errors };
/// CEC2017's code counts 1 and 3 to 30, and its revised report 1 to 29.
enum class Numbering : std::uint8_t { unstated, code, report };

Layout parse_layout(std::string_view name);
const char* name_of(Layout layout);

using NamePairs = std::vector<std::pair<std::string, std::string>>;

/// What the user says about the files. What is empty or 0 is left to them.
struct ImportRules {
  char decimal_mark = 0;
  Quantity quantity = Quantity::unstated;
  std::optional<Budget> budget = {};
  Layout layout = Layout::unstated;
  std::string algorithm = {};
  std::string problem = {};
  uint64_t dimension = 0;
  uint64_t runs = 0;       ///< Behind published means.
  std::string suite = {};  ///< Of names such as F1.
  Numbering numbering = Numbering::unstated;
  NamePairs problem_names = {};  ///< A name in the files, and the problem that it stands for.
  NamePairs column_names = {};   ///< A column of a long table, and what the files call it.
  std::string across = {};       ///< "problems", "algorithms" or "runs": what the columns of a sheet are.
};

struct Imported {
  Archive archive;
  Table reading;  ///< How the files were read, with a row for each cell.
};

/// The results in files and folders. Throws an InputError that names the place of anything doubtful.
Imported read_results(const std::vector<std::string>& paths, const Catalog& catalog, const ImportRules& rules);

}  // namespace rookery::importing
