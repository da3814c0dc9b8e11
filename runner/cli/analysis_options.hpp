// The options of the commands that analyse an archive, with their readers.
#pragma once

#include "runner/cli/command.hpp"
#include "runner/commands/figure.hpp"
#include "runner/commands/stats.hpp"

namespace rookery::cli {

/// `own`, followed by --algorithms, --problems and --dimensions.
std::vector<Option> with_filters(std::vector<Option> own);
/// `own`, followed by the filters and by all that steers the statistics.
std::vector<Option> with_statistics(std::vector<Option> own);

inline constexpr Option level_option{"level", "ALPHA", "Significance level; the default is 0.05"};
inline constexpr Option colour_option{"colour", "LABEL=#RRGGBB", "Draw an algorithm in this colour; may be repeated"};
inline constexpr Option zero_option{"zero", "ERROR",
                                    "Errors below it count as 0; the default is 1e-8 on CEC suites, else 0"};
inline constexpr Option strict_ties_option{"strict-ties", nullptr,
                                           "Only equal numbers tie, not those within round-off or printed digits"};

Selection selection_of(const Arguments& arguments);
Measure measure_of(const Arguments& arguments);
double level_of(const Arguments& arguments);
commands::AnalysisOptions analysis_options_of(const Arguments& arguments);
commands::StatsOptions stats_options_of(const Arguments& arguments, bool is_for_people);
commands::FigureOptions figure_options_of(const Arguments& arguments, const std::string& kind);

}  // namespace rookery::cli
