#include "runner/support/table.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <map>

#include <cstdio>
#include "runner/support/json.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/table_formats.hpp"

namespace rookery {
namespace {

/// The columns whose names do not read well as they are.
const std::map<std::string_view, const char*> plain_headers = {
    {"a12", "A12"},
    {"better/tie/worse", "+/=/−"},
    {"cec2017_score", "CEC2017 score"},
    {"cec2019_score", "CEC2019 score"},
    {"cec2021_score", "CEC2021 score"},
    {"cec2022_score", "CEC2022 score"},
    {"cec2026_score", "Score of 2026"},
    {"realworld_score", "Real-world score"},
    {"chi_square", "Chi-square"},
    {"cpu", "CPU"},
    {"dimension", "D"},
    {"ert", "ERT"},
    {"iman_davenport", "Iman-Davenport F"},
    {"iman_davenport_p", "Iman-Davenport p"},
    {"nan_evaluations", "NaN evaluations"},
    {"p", "p"},
    {"p_holm", "p (Holm)"},
    {"post_hoc_p", "Post-hoc p"},
    {"post_hoc_p_holm", "Post-hoc p (Holm)"},
    {"r_minus", "R−"},
    {"r_plus", "R+"},
    {"signed_rank_p", "Signed-rank p"},
    {"simd_target", "SIMD target"},
    {"verdict_holm", "Verdict (Holm)"},
    {"with_holm", "+/=/− (Holm)"},
    {"x", "x"},
};

}  // namespace

std::string Entry::rounded() const {
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  if (const auto* count = std::get_if<uint64_t>(&value)) return std::to_string(*count);
  const auto* number = std::get_if<double>(&value);
  if (number == nullptr) return {};
  if (std::isnan(*number)) return "n/a";
  if (notation == Notation::scientific) return fmt::format("{:.{}e}", *number, digits - 1);
  if (digits >= 17) return format_real(*number);
  if (notation == Notation::shortest || *number == 0) return fmt::format("{:.{}g}", *number, digits);
  std::array<char, 32> text{};
  // fmt's "#g" adds a digit to whole numbers.
  std::snprintf(text.data(), text.size(), "%#.*g", digits, *number);
  std::string result = text.data();
  std::ranges::replace(result, ',', '.');  // A host program may have set a locale.
  if (result.ends_with('.')) result.pop_back();
  return result;
}

std::string Table::header(size_t column) const {
  if (!headers.empty()) return headers.at(column);
  std::string name = columns.at(column);
  if (const auto found = plain_headers.find(name); found != plain_headers.end()) return found->second;
  std::ranges::replace(name, '_', ' ');
  if (!name.empty()) name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(name[0])));
  return name;
}

size_t Table::key_count() const {
  if (key_columns > 0) return key_columns;
  constexpr std::array keys = {"place", "table", "algorithm", "problem", "function", "dimension", "seed"};
  size_t count = 0;
  while (count < columns.size() && std::ranges::count(keys, columns[count]) > 0) ++count;
  return std::min(std::max<size_t>(count, 1), columns.size());
}

bool Table::starts_block(size_t row) const { return std::ranges::binary_search(block_starts, row); }

std::vector<bool> Table::numeric_columns() const {
  std::vector<bool> numeric(columns.size());
  for (const auto& row : rows) {
    for (size_t j = 0; j < row.size(); ++j) numeric[j] = numeric[j] || row[j].is_number();
  }
  return numeric;
}

void add_new_notes(std::vector<std::string>& notes, const std::vector<std::string>& more) {
  for (const std::string& note : more) {
    if (std::ranges::count(notes, note) == 0) notes.push_back(note);
  }
}

Format parse_format(std::string_view name) {
  const std::vector<std::string> names = {"text", "csv", "json", "markdown", "latex", "html"};
  const auto found = std::ranges::find(names, lower_case(name));
  if (found == names.end()) refuse_unknown("format", name, names);
  return static_cast<Format>(found - names.begin());
}

std::string render(const Table& table, Format format) {
  constexpr std::string (*renderers[])(const Table&) = {as_text, as_csv, as_json, as_markdown, as_latex, as_html};
  return renderers[static_cast<size_t>(format)](table);
}

}  // namespace rookery
