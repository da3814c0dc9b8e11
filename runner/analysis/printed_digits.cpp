#include "runner/analysis/printed_digits.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace rookery {
namespace {

struct DecimalDigits {
  int start, count;
  bool is_power_of_ten;
};

/// Of the shortest text that reads back as this number, which is finite and not 0.
DecimalDigits decimal_digits_of(double number) {
  std::array<char, 32> text{};
  char* const end =
      std::to_chars(text.data(), text.data() + text.size(), std::abs(number), std::chars_format::scientific).ptr;
  const char* const mark = std::find(text.data(), end, 'e');
  int start = 0;
  std::from_chars(mark + (mark[1] == '+' ? 2 : 1), end, start);
  const int count = std::max(1, static_cast<int>(mark - text.data()) - 1);
  return {start, count, count == 1 && text[0] == '1'};
}

double half_unit_at(int place) { return std::pow(10.0, place) / 2; }

}  // namespace

void PrintedDigits::learn_from(double number) {
  if (number == 0 || !std::isfinite(number)) return;
  const DecimalDigits digits = decimal_digits_of(number);
  const int end = digits.start - digits.count + 1;
  most_shown_ = std::max(most_shown_, digits.count);
  highest_start_ = std::max(highest_start_, digits.start);
  if (end == lowest_end_ && digits.start != start_of_lowest_) has_fixed_end_ = true;
  if (end >= lowest_end_) return;
  lowest_end_ = end;
  start_of_lowest_ = digits.start;
  has_fixed_end_ = false;
}

Rounding PrintedDigits::rounding_of(double number) const {
  if (!std::isfinite(number)) return {};
  const double by_decimals = has_fixed_end_ && lowest_end_ <= -2 ? half_unit_at(lowest_end_) : 0;
  if (number == 0) return {by_decimals, by_decimals};

  // Short numbers and counts are no sign of coarse printing. They get the digits that C prints by default.
  constexpr int usual_digits = 6;
  const bool are_counts = lowest_end_ >= 0 && highest_start_ < most_shown_;
  const int significant = most_shown_ < 3 || are_counts ? std::max(most_shown_, usual_digits) : most_shown_;
  const DecimalDigits digits = decimal_digits_of(number);
  const double outwards = half_unit_at(digits.start - significant + 1);
  // At three digits 99.9 is a number of its own, so 100 stands for less below it than above.
  const double inwards = digits.is_power_of_ten ? outwards / 10 : outwards;
  return Rounding{std::max(inwards, by_decimals), std::max(outwards, by_decimals)}.mirrored_if(number < 0);
}

void ImportFormat::learn_from(const StoredCell& cell) {
  for (const auto& [seed, run] : cell.runs) {
    if (run.failed()) continue;
    values_.learn_from(run.best_value);
    errors_.learn_from(run.error);
    violations_.learn_from(run.violation);
    if (!std::isnan(run.error) && run.best_value != cell.optimum + (cell.maximises() ? -run.error : run.error))
      values_follow_from_errors_ = false;
  }
}

Rounding ImportFormat::rounding_of(const Cell& cell, const Run& run, bool of_error) const {
  // A column that was computed from the other one shows more digits than that.
  const bool error_was_printed = !std::isnan(run.error) && errors_.most_shown() <= values_.most_shown() &&
                                 (of_error || values_follow_from_errors_);
  const Rounding rounding = error_was_printed ? errors_.rounding_of(run.error) : values_.rounding_of(run.best_value);
  return rounding.mirrored_if(cell.maximises() && error_was_printed != of_error);
}

std::map<std::string, ImportFormat> import_formats(const Archive& archive) {
  std::map<std::string, ImportFormat> formats;
  for (const auto& [key, cell] : archive.cells) {
    if (cell.definition.empty()) formats[cell.algorithm].learn_from(cell);
  }
  return formats;
}

}  // namespace rookery
