#include "core/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

#include "core/error.hpp"
#include "core/utf8.hpp"

namespace rookery {
namespace {

size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), size_t{0});
  for (const char letter : from) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j < row.size(); ++j) {
      const size_t replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

template <class Number>
std::optional<Number> parse_whole_text(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number number{};
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return number;
}

constexpr size_t longest_quotation = 80;

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> pieces;
  for (size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(separator);
    pieces.emplace_back(trim(text.substr(0, end)));
  }
  return pieces;
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
  std::string text;
  for (size_t i = 0; i < pieces.size(); ++i) {
    if (i > 0) text += separator;
    text += pieces[i];
  }
  return text;
}

bool natural_less(std::string_view left, std::string_view right) {
  const auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };
  const auto digits_from = [&](std::string_view text, size_t first) {
    return std::find_if_not(text.begin() + first, text.end(), is_digit) - text.begin();
  };
  const auto [a, b] = std::ranges::mismatch(left, right);
  const auto same = static_cast<size_t>(a - left.begin());
  const bool in_number =
      (same > 0 && is_digit(left[same - 1])) || (a != left.end() && b != right.end() && is_digit(*a) && is_digit(*b));
  if (in_number && digits_from(left, same) != digits_from(right, same)) {
    return digits_from(left, same) < digits_from(right, same);
  }
  return left.substr(same) < right.substr(same);
}

std::optional<double> parse_real(std::string_view text) { return parse_whole_text<double>(text); }

std::optional<uint64_t> parse_count(std::string_view text) {
  if (const auto count = parse_whole_text<uint64_t>(text)) return count;
  const auto number = parse_real(text);
  if (!number || *number < 0 || *number > 0x1p53 || *number != std::floor(*number)) return std::nullopt;
  return static_cast<uint64_t>(*number);
}

std::string format_real(double number) {
  if (std::isnan(number)) return "nan";
  std::array<char, 32> digits{};
  const bool whole = std::abs(number) < 1e15 && number == std::floor(number);
  const auto format = whole ? std::chars_format::fixed : std::chars_format::general;
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number, format).ptr};
}

std::string in_quotes(std::string_view text) {
  std::string shown = valid_utf8(shortened(text, longest_quotation));
  for (char& letter : shown) {
    if (static_cast<unsigned char>(letter) < ' ') letter = '?';
  }
  return "'" + shown + (text.size() > longest_quotation ? "...'" : "'");
}

std::string counted(uint64_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

void refuse_unknown(std::string_view kind, std::string_view name, const std::vector<std::string>& known) {
  std::string message = "unknown " + std::string(kind) + " " + in_quotes(name);
  if (known.empty()) throw InputError(message + "; there are none to choose from");
  const std::string typed = lower_case(name.substr(0, longest_quotation));
  const auto distance = [&](const std::string& candidate) { return edit_distance(typed, lower_case(candidate)); };
  const std::string& nearest = *std::ranges::min_element(known, {}, distance);
  message += distance(nearest) <= 1 + typed.size() / 3 ? "; did you mean '" + nearest + "'?" : ".";
  throw InputError(message + " Allowed: " + join(known));
}

}  // namespace rookery
