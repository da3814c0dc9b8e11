#include "runner/support/table_layout.hpp"

#include <algorithm>
#include <numeric>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// What a column's contents need if nothing wraps.
struct ColumnNeeds {
  double numbers = 0, text = 0, word = 0, suffix = 0, header = 0, header_word = 0;
};

/// The parts of a label count as words.
double widest_word(std::string text, WidthOf width_of) {
  for (size_t mark = text.find_first_of(":/"); mark != std::string::npos; mark = text.find_first_of(":/", mark + 1))
    text.insert(mark + 1, " ");
  double widest = 0;
  for (const std::string& word : split(text, ' ')) widest = std::max(widest, width_of(word));
  return widest;
}

std::vector<ColumnNeeds> needs_of(const Table& table, WidthOf width_of) {
  std::vector<ColumnNeeds> needs(table.columns.size());
  for (size_t j = 0; j < needs.size(); ++j) {
    needs[j].header = width_of(printable(table.header(j)));
    const bool is_label = table.header(j).find_first_of(": ") != std::string::npos;
    needs[j].header_word = is_label ? widest_word(printable(table.header(j)), width_of) : needs[j].header;
  }
  const size_t keys = table.key_count();
  for (size_t i = 0; i < table.rows.size(); ++i) {
    for (size_t j = table.is_footer(i) ? keys : 0; j < table.rows[i].size(); ++j) {
      const Entry& entry = table.rows[i][j];
      double& need = entry.is_number() ? needs[j].numbers : needs[j].text;
      std::string text = printable(entry.rounded());
      if (entry.is_number()) std::ranges::replace(text, '-', '+');  // A minus sign is as wide as a plus.
      need = std::max(need, width_of(text) * (entry.is_best ? bold_widening : 1));
      if (!entry.is_number()) needs[j].word = std::max(needs[j].word, widest_word(text, width_of));
      needs[j].suffix = std::max(needs[j].suffix, width_of(entry.suffix));
    }
  }
  for (size_t j = 0; j < needs.size(); ++j) {
    if (table.lends_header(j + 1)) needs[j].header = needs[j].header_word = needs[j].header - needs[j + 1].text;
  }
  return needs;
}

/// The last key column grows until the footer's names fit.
void make_room_for_footer(const Table& table, WidthOf width_of, double gap, std::vector<double>& widths) {
  const size_t keys = table.key_count();
  for (size_t i = table.rows.size() - table.footer_rows; i < table.rows.size(); ++i) {
    const double spanned = std::accumulate(widths.begin(), widths.begin() + keys, gap * real(keys - 1));
    widths[keys - 1] += std::max(0.0, width_of(table.rows[i][0].rounded()) - spanned);
  }
}

ColumnParts split_greedily(const std::vector<double>& widths, size_t keys, double gap, double room, size_t most) {
  std::vector<size_t> start(keys);
  std::iota(start.begin(), start.end(), size_t{0});
  const double of_keys = std::accumulate(widths.begin(), widths.begin() + keys, gap * (real(keys) - 1));
  ColumnParts parts = {start};
  double used = of_keys;
  for (size_t j = keys; j < widths.size(); ++j) {
    const size_t held = parts.back().size() - keys;
    if (held > 0 && (held == most || used + gap + widths[j] > room)) {
      parts.push_back(start);
      used = of_keys;
    }
    parts.back().push_back(j);
    used += gap + widths[j];
  }
  return parts;
}

}  // namespace

ColumnParts split_columns(const std::vector<double>& widths, size_t keys, double gap, double room) {
  const size_t fewest = split_greedily(widths, keys, gap, room, widths.size()).size();
  for (size_t most = (widths.size() - keys + fewest - 1) / fewest;; ++most) {
    ColumnParts parts = split_greedily(widths, keys, gap, room, most);
    if (parts.size() <= fewest) return parts;
  }
}

TableLayout::TableLayout(const Table& table, WidthOf width_of, double gap, double room) {
  const std::vector<ColumnNeeds> needs = needs_of(table, width_of);
  for (const ColumnNeeds& need : needs) has_suffix.push_back(need.suffix > 0);
  bool fits = false;
  // Text wraps no more tightly than it takes to save a part. Words are cut only in a table that cannot fit otherwise.
  constexpr std::pair<double, bool> shares[] = {
      {infinity, true}, {0.75, true},  {0.6, true},   {0.45, true},  {0.33, true}, {0.25, true}, {0.18, true},
      {0.14, true},     {0.25, false}, {0.18, false}, {0.14, false}, {0.1, false}, {0.07, false}};
  for (const auto& [share, keeps_words] : shares) {
    if (fits && !keeps_words) break;
    for (const bool wraps_headers : {false, true}) {
      std::vector<double> tried;
      for (const ColumnNeeds& need : needs) {
        const double most = std::max(share * room, keeps_words ? std::min(need.word, room / 3) : 0);
        const double body = std::max(need.numbers, std::min(need.text, most)) + need.suffix;
        tried.push_back(std::max(body, std::min(wraps_headers ? need.header_word : need.header, share * room)));
      }
      make_room_for_footer(table, width_of, gap, tried);
      ColumnParts split = split_columns(tried, table.key_count(), gap, room);
      if (fits && split.size() >= parts.size()) continue;
      widths = std::move(tried);
      parts = std::move(split);
      fits = std::ranges::all_of(
          parts, [&](const auto& part) { return width_of_part(part) + gap * (real(part.size()) - 1) <= room; });
    }
  }
}

double TableLayout::width_of_part(const std::vector<size_t>& part) const {
  double width = 0;
  for (const size_t j : part) width += widths[j];
  return width;
}

}  // namespace rookery
