#pragma once

#include "runner/archive/selection.hpp"
#include "runner/commands/users_code.hpp"
#include "runner/report/presentation.hpp"

namespace rookery::commands {

inline constexpr double usual_level = 0.05;

/// What the commands that compare algorithms have in common.
struct AnalysisOptions {
  std::string archive;
  Selection selection = {};
  Measure measure = {};
  std::optional<std::string> control = {};  ///< The default is the best ranked algorithm.
  std::optional<std::string> at = {};       ///< A checkpoint in place of the end: "5000", "100D" or "10%".
  double level = usual_level;
  UsersCode code = {};
  PresentationOptions presentation = {};
};

/// An archive, read and compared.
struct Analysis {
  explicit Analysis(const AnalysisOptions& options);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  Catalog catalog;
  Archive archive;
  Results results;
  Comparison comparison;
  Presentation shown;
};

// Each throws an InputError that says what is allowed.
double parse_level(std::string_view text);
double parse_zero(std::string_view text);
double parse_target(std::string_view text);
/// "88mm", "8.8cm", "3.5in" or "252pt", in TeX's points.
double parse_length(std::string_view what, std::string_view text);

/// Refuses to put a report or a table in the place of an archive or a journal.
void require_no_archive_at(const std::string& path);

}  // namespace rookery::commands
