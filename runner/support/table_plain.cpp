// Tables as text, CSV and Markdown.
#include <algorithm>

#include "runner/support/escape.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/table_formats.hpp"
#include "runner/support/table_layout.hpp"

namespace rookery {
namespace {

using Texts = std::vector<std::string>;

Texts each(const auto& items, const auto& spell) {
  Texts texts;
  texts.reserve(items.size());
  for (const auto& item : items) texts.push_back(spell(item));
  return texts;
}

Texts headers_of(const Table& table, std::string (*escape)(std::string_view)) {
  Texts headers;
  for (size_t j = 0; j < table.columns.size(); ++j) headers.push_back(escape(table.header(j)));
  return headers;
}

size_t letters_in(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xc0U) != 0x80; });
}

/// The header and the rows. Short suffixes are padded to one length, so that the numbers before them line up.
std::vector<Texts> text_cells(const Table& table) {
  constexpr size_t longest_mark = 2;
  std::vector<size_t> marks(table.columns.size());
  for (const auto& row : table.rows) {
    for (size_t j = 0; j < row.size(); ++j)
      marks[j] = std::max(marks[j], std::min(letters_in(row[j].suffix), longest_mark));
  }
  std::vector<Texts> lines = {headers_of(table, printable)};
  for (size_t j = 0; j < marks.size(); ++j) lines[0][j].append(marks[j], ' ');
  for (const auto& row : table.rows) {
    Texts& line = lines.emplace_back();
    for (size_t j = 0; j < row.size(); ++j)
      line.push_back(printable(row[j].shown()).append(marks[j] - std::min(marks[j], letters_in(row[j].suffix)), ' '));
  }
  return lines;
}

std::string csv_value(const Entry& entry) {
  if (const auto* text = std::get_if<std::string>(&entry.value)) return csv_field(*text);
  if (const auto* number = std::get_if<double>(&entry.value)) return format_real(*number);
  return entry.is_number() ? std::to_string(std::get<uint64_t>(entry.value)) : "";
}

}  // namespace

std::string as_text(const Table& table) {
  const std::vector<Texts> lines = text_cells(table);
  std::vector<double> widths(table.columns.size());
  for (const Texts& line : lines) {
    for (size_t j = 0; j < line.size(); ++j) widths[j] = std::max(widths[j], real(letters_in(line[j])));
  }
  // A table with a column for each algorithm is split for the terminal. The others keep a row on a line, for grep.
  const double room = table.headers.empty() ? infinity : 120;
  const std::vector<bool> numeric = table.numeric_columns();
  Texts parts;
  for (const std::vector<size_t>& columns : split_columns(widths, table.key_count(), 2, room)) {
    std::string& part = parts.emplace_back();
    for (const Texts& line : lines) {
      std::string joined;
      for (const size_t j : columns) {
        const std::string cell = j < line.size() ? line[j] : "";
        const std::string blanks(static_cast<size_t>(widths[j]) - letters_in(cell), ' ');
        joined.append(numeric[j] ? blanks + cell : cell + blanks).append("  ");
      }
      part += joined.substr(0, joined.find_last_not_of(' ') + 1) + "\n";
    }
  }
  std::string text = (table.title.empty() ? "" : printable(table.title) + "\n") + join(parts, "\n");
  for (const std::string& note : table.notes) text += printable(note) + "\n";
  return text;
}

std::string as_csv(const Table& table) {
  std::string text = join(each(table.columns, csv_field), ",") + "\n";
  for (const auto& row : table.rows) text += join(each(row, csv_value), ",") + "\n";
  return text;
}

std::string as_markdown(const Table& table) {
  const auto line = [](const Texts& cells) { return "| " + join(cells, " | ") + " |\n"; };
  std::string text = table.title.empty() ? "" : "### " + markdown_text(table.title) + "\n\n";
  text += line(headers_of(table, markdown_text));
  text += line(each(table.numeric_columns(), [](bool numeric) { return numeric ? "--:" : "---"; }));
  for (const auto& row : table.rows) {
    text += line(each(row, [](const Entry& entry) {
      const std::string body = markdown_text(entry.rounded());
      return (entry.is_best ? "**" + body + "**" : body) + markdown_text(entry.suffix);
    }));
  }
  for (const std::string& note : table.notes) text += "\n" + markdown_text(note) + "\n";
  return text;
}

}  // namespace rookery
