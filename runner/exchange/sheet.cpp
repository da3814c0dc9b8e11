#include "runner/exchange/sheet.hpp"

#include <algorithm>
#include <span>

#include "runner/exchange/vocabulary.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

bool take_prefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  text = trim(text);
  const auto* const found =
      std::ranges::find_if(prefixes, [&](std::string_view each) { return text.starts_with(each); });
  if (found != prefixes.end()) text.remove_prefix(found->size());
  return found != prefixes.end();
}

std::string take_sign(std::string_view& text) {
  if (take_prefix(text, {"-", "\u2212", "\u2013"})) return "-";
  take_prefix(text, {"+"});
  return "";
}

std::string take_while(std::string_view& text, std::string_view letters) {
  text = trim(text);
  const std::string taken(text.substr(0, text.find_first_not_of(letters)));
  text.remove_prefix(taken.size());
  return taken;
}

/// Typesetters put blanks around the exponent's sign, or write a power of ten. Empty if there is no number.
std::string take_number(std::string_view& text) {
  std::string_view rest = text;
  std::string number = take_sign(rest);
  if (take_prefix(rest, {"NaN", "nan", "NAN"})) {
    number = "nan";
  } else if (take_prefix(rest, {"Infinity", "Inf", "inf", "INF"})) {
    number += "inf";
  } else {
    const std::string digits = take_while(rest, "0123456789.,");
    if (digits.find_first_not_of(".,") == std::string::npos || digits.starts_with(',') || digits.ends_with(',') ||
        std::ranges::count(digits, '.') + std::ranges::count(digits, ',') > 1)
      return "";
    number += digits;
    std::string_view after = rest;
    const bool is_power = take_prefix(after, {"\u00d7", "x", "*"});
    if (is_power ? take_prefix(after, {"10^", "10"}) : take_prefix(after, {"e", "E", "D"})) {
      const std::string sign = take_sign(after);
      const std::string exponent = take_while(after, "0123456789");
      if (!exponent.empty()) number += "e" + sign + exponent;
      if (!exponent.empty()) rest = after;
    }
  }
  text = rest;
  return number;
}

/// The signs of significance.
bool has_only_marks(std::string_view text) {
  while (take_prefix(text, {"+", "-", "=", "~", "*", "(", ")", "[", "]", "<", ">", "\u2212", "\u2013", "\u2248",
                            "\u2020", "\u2021", "\u00a7", "\u2191", "\u2193"})) {
  }
  return text.empty();
}

bool has_deviation(const std::string& field) {
  const auto result = printed_result(field);
  return result && !result->deviation.empty();
}

/// Some tables print "(deviation)" on a row of its own under the means. Tells whether this is such a row.
bool join_deviations(TextRow& means, const TextRow& row) {
  std::vector<std::string> joined = means.fields;
  for (size_t j = 0; j < row.fields.size(); ++j) {
    if (row.fields[j].empty()) continue;
    if (j >= joined.size() || has_deviation(joined[j])) return false;
    joined[j] += " " + row.fields[j];
    if (!has_deviation(joined[j]) || printed_result(row.fields[j])) return false;
  }
  means.fields = std::move(joined);
  return true;
}

/// Blanks also stand inside a result, and inside "Run 1".
std::vector<std::string> rejoined(const std::vector<std::string>& words) {
  std::vector<std::string> fields;
  for (const std::string& word : words) {
    const bool continues =
        !fields.empty() && (word.starts_with("\u00b1") || word.starts_with('(') || fields.back().ends_with("\u00b1") ||
                            (has_only_marks(word) && (word != "-" || has_deviation(fields.back()))) ||
                            run_named(fields.back() + " " + word));
    if (continues) fields.back() += " " + word;
    if (!continues) fields.push_back(word);
  }
  return fields;
}

char separator_of(const Text& text) {
  constexpr size_t lines_tried = 200;
  char best = ',';
  size_t most = 0;
  for (const char separator : {'\t', ';', ',', ' '}) {
    size_t letters = 0;
    for (const std::string& line : std::span(text.lines).first(std::min(text.lines.size(), lines_tried))) {
      const std::vector<std::string> fields = split_line(line, separator);
      if (fields.size() < 2 && separator != ',') continue;
      for (const std::string& field : fields) {
        if (const auto result = printed_result(field)) letters += result->number.size() + result->deviation.size();
      }
    }
    // Blanks split titles too, so they must be clearly better.
    if (letters > (separator == ' ' ? most + most / 2 : most)) best = separator;
    most = std::max(most, letters);
  }
  return best;
}

}  // namespace

std::optional<PrintedResult> printed_result(const std::string& field) {
  const std::string bare = without_formula_guard(field);
  std::string_view rest = bare;
  take_prefix(rest, {"**"});
  PrintedResult result{take_number(rest), ""};
  if (result.number.empty()) return std::nullopt;
  if (has_only_marks(rest)) {
    result.has_marks = !trim(rest).empty();
    return result;
  }
  take_prefix(rest, {"**"});
  const bool is_open = take_prefix(rest, {"(", "["});
  const bool has_sign = take_prefix(rest, {"\u00b1", "+/-", "+/\u2212", "+-"});
  result.has_brackets = !has_sign;
  if (is_open || has_sign) result.deviation = take_number(rest);
  return !result.deviation.empty() && has_only_marks(rest) ? std::optional(result) : std::nullopt;
}

bool is_missing(const std::string& field) {
  return field.empty() || is_among(lower_case(field), "- -- \u2013 \u2014 \u2212 / na n/a n.a. #n/a");
}

Sheet::Sheet(const Text& text, char decimal_mark) : separator(separator_of(text)), numbers(decimal_mark, separator) {
  for_each_row(text, separator, 0, [&](TextRow row) {
    // Rules, and rows of signs or dashes.
    const auto is_blank = [](const std::string& field) { return has_only_marks(field) || field.starts_with("```"); };
    if (std::ranges::all_of(row.fields, is_blank)) return;
    if (separator == ' ') row.fields = rejoined(row.fields);
    if (!rows.empty() && join_deviations(rows.back(), row)) return;
    for (size_t j = width; j < row.fields.size(); ++j) width = row.fields[j].empty() ? width : j + 1;
    rows.push_back(std::move(row));
  });
  // From the end, since a title may have a number in another style.
  for (auto row = rows.rbegin(); row != rows.rend() && !numbers.knows_mark(); ++row) {
    for (const std::string& field : row->fields) {
      const auto result = printed_result(field);
      if (result) numbers.learn_from(result->number);
      if (result) numbers.learn_from(result->deviation);
    }
  }
}

const std::string& Sheet::at(size_t row, size_t column) const {
  static const std::string nothing;
  return column < rows[row].fields.size() ? rows[row].fields[column] : nothing;
}

}  // namespace rookery::importing
