// The words that people put at the head of rows and columns.
#pragma once

#include "runner/exchange/import.hpp"

namespace rookery::importing {

/// In lower case, without what is not a letter or a digit: "stddev" for "Std. Dev.".
std::string plain_word(std::string_view label);
/// Whether the word is among those of a list with blanks between them.
bool is_among(std::string_view word, std::string_view list);

/// What a row or a column of labels tells apart.
enum class Role : std::uint8_t { unknown, algorithm, problem, dimension, run, statistic, index, time, none };
Role role_named(std::string_view heading);

enum class Statistic : std::uint8_t { none, mean, deviation, runs, budget, other };
Statistic statistic_named(std::string_view label);
/// Errors for "Mean error".
Quantity quantity_named(std::string_view label);

/// 3 for "Run 3", "r03" and "seed_3".
std::optional<uint64_t> run_named(std::string_view label);
/// 30 for "D = 30", "30D" and "Dim30".
std::optional<uint64_t> dimension_named(std::string_view label);

struct FunctionName {
  std::string suite;  ///< Empty if the name has none.
  uint64_t number;
  std::string title;  ///< What follows the number, as a plain word.
};
/// Of "F1", "f01", "Function 1", "CEC17_F1" and "F1 (Sphere)".
std::optional<FunctionName> function_named(std::string_view label);
/// "cec2017" for any text with "CEC2017", "cec_2017" or "CEC'17" in it; otherwise empty.
std::string competition_named(std::string_view text);
/// Those of 2024 to 2026 use the functions of 2017.
std::string suite_of_competition(const std::string& competition);
/// Whether both texts name a competition, and their functions differ.
bool are_other_competitions(std::string_view first, std::string_view second);

}  // namespace rookery::importing
