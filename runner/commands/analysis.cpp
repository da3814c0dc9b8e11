#include "runner/commands/analysis.hpp"

#include <filesystem>

#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/protection.hpp"

namespace rookery::commands {
namespace {

Results results_of(const AnalysisOptions& options, const Archive& archive) {
  Measure measure = options.measure;
  measure.imports = import_formats(archive);
  return {select_cells(archive, options.selection), measure, Checkpoint::parse(options.at.value_or("100%"))};
}

}  // namespace

Analysis::Analysis(const AnalysisOptions& options)
    : catalog(catalog_of(options.code)),
      archive(Archive::open(options.archive)),
      results(results_of(options, archive)),
      comparison(results, options.control, options.level),
      shown(results, comparison, archive, options.selection.algorithms, options.presentation) {}

double parse_level(std::string_view text) { return parse_real_within("level", text, 1e-12, 0.5); }

double parse_zero(std::string_view text) { return parse_real_within("threshold for zero", text, 0, 1e300); }

double parse_target(std::string_view text) {
  return error_targets()[target_index(parse_real_within("target", text, 1e-8, 1e8))];
}

double parse_length(std::string_view what, std::string_view text) {
  constexpr double inch = 72.27;
  constexpr std::pair<const char*, double> units[] = {
      {"mm", inch / 25.4}, {"cm", inch / 2.54}, {"in", inch}, {"pt", 1}};
  for (const auto& [unit, points] : units) {
    const auto number = text.ends_with(unit) ? parse_real(trim(text.substr(0, text.size() - 2))) : std::nullopt;
    if (number && *number * points >= 60 * inch / 25.4 && *number * points <= 600 * inch / 25.4)
      return *number * points;
  }
  refuse("the {} cannot be {}; give 60mm to 600mm with a unit, as in 88mm, 3.5in or 252pt", what, in_quotes(text));
}

void require_no_archive_at(const std::string& path) {
  if (std::filesystem::is_directory(real_path(path))) refuse("{} is a folder; name a file", path);
  const std::string start = std::filesystem::is_regular_file(path) ? File::to_read(path).read_at(0, 16) : "";
  if (start.starts_with("\x89HDF") || start == "rookery journal " || path_exists(journal_path(path))) {
    refuse("{} holds results, which this would overwrite; choose another name", path);
  }
  require_writable(path);
}

}  // namespace rookery::commands
