#include "runner/cli/analysis_options.hpp"

#include <fcntl.h>

#include <algorithm>
#include <filesystem>

#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/protection.hpp"

namespace rookery::cli {

std::vector<Option> with_filters(std::vector<Option> own) {
  own.insert(own.end(), {{"algorithms,a", "LIST", "Only these labels; a bare name covers its variants"},
                         {"problems,p", "LIST", "Only these suites, functions or ranges"},
                         {"dimensions,d", "LIST", "Only these dimensions"}});
  return own;
}

std::vector<Option> with_statistics(std::vector<Option> own) {
  own.insert(own.end(), {{"control", "ALGORITHM", "What the others are tested against; the default is the best ranked"},
                         {"at", "N", "A checkpoint in place of the end: 5000, 100D or 10%"},
                         {"values", nullptr, "Function values in place of errors"},
                         zero_option,
                         strict_ties_option,
                         {"target", "ERROR", "The error that counts as success; the default is 1e-8"},
                         level_option});
  return with_filters(std::move(own));
}

std::vector<const StoredCell*> cells_of(const Arguments& arguments, const Archive& archive) {
  Selection selection;
  if (arguments.has("algorithms")) {
    for (const std::string& text : arguments.options.at("algorithms")) {
      // A label may hold a comma.
      const bool is_label =
          std::ranges::any_of(archive.cells, [&](const auto& entry) { return entry.first.algorithm == text; });
      std::ranges::copy(is_label ? std::vector{text} : split(text, ','), std::back_inserter(selection.algorithms));
    }
  }
  if (const auto text = arguments.list("problems")) selection.problems = split(*text, ',');
  if (const auto text = arguments.list("dimensions")) selection.dimensions = parse_dimensions(*text);
  return select_cells(archive, selection);
}

Measure measure_of(const Arguments& arguments) {
  Measure measure;
  measure.raw_values = arguments.has("values");
  measure.strict_ties = arguments.has("strict-ties");
  if (const auto text = arguments.value("zero"))
    measure.zero = parse_real_within("threshold for zero", *text, 0, 1e300);
  if (const auto text = arguments.value("target"))
    measure.target = error_targets()[target_index(parse_real_within("target", *text, 1e-8, 1e8))];
  return measure;
}

double level_of(const Arguments& arguments) {
  return parse_real_within("level", arguments.value("level").value_or("0.05"), 1e-12, 0.5);
}

Results results_of(const Arguments& arguments, const Archive& archive) {
  Measure measure = measure_of(arguments);
  measure.imports = import_formats(archive);
  return {cells_of(arguments, archive), measure, Checkpoint::parse(arguments.value("at").value_or("100%"))};
}

void require_no_archive_at(const std::string& path) {
  if (std::filesystem::is_directory(real_path(path))) refuse("{} is a folder; name a file", path);
  const std::string start = std::filesystem::is_regular_file(path) ? File::to_read(path).read_at(0, 16) : "";
  if (start.starts_with("\x89HDF") || start == "rookery journal " || path_exists(journal_path(path))) {
    refuse("{} holds results, which this would overwrite; choose another name", path);
  }
  require_writable(path);
}

}  // namespace rookery::cli
