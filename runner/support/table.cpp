#include "runner/support/table.hpp"

#include <algorithm>
#include <cmath>

#include "runner/support/escape.hpp"
#include "runner/support/json.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using Texts = std::vector<std::string>;

Texts each(const auto& items, const auto& spell) {
  Texts texts;
  texts.reserve(items.size());
  for (const auto& item : items) texts.push_back(spell(item));
  return texts;
}

size_t width_of(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xc0U) != 0x80; });
}

std::string as_text(const Table& table) {
  std::vector<Texts> lines = {each(table.columns, printable)};
  for (const auto& row : table.rows)
    lines.push_back(each(row, [](const Entry& entry) { return printable(entry.shown()); }));
  std::vector<size_t> widths(table.columns.size());
  for (const Texts& line : lines) {
    for (size_t j = 0; j < line.size(); ++j) widths[j] = std::max(widths[j], width_of(line[j]));
  }
  const std::vector<bool> numeric = table.numeric_columns();
  std::string text = table.title.empty() ? "" : printable(table.title) + "\n";
  for (Texts& line : lines) {
    for (size_t j = 0; j < line.size(); ++j)
      line[j].insert(numeric[j] ? 0 : line[j].size(), widths[j] - width_of(line[j]), ' ');
    const std::string joined = join(line, "  ");
    text += joined.substr(0, joined.find_last_not_of(' ') + 1) + "\n";
  }
  for (const std::string& note : table.notes) text += printable(note) + "\n";
  return text;
}

std::string csv_value(const Entry& entry) {
  if (const auto* text = std::get_if<std::string>(&entry.value)) return csv_field(*text);
  if (const auto* number = std::get_if<double>(&entry.value)) return format_real(*number);
  return entry.is_number() ? std::to_string(std::get<uint64_t>(entry.value)) : "";
}

std::string as_csv(const Table& table) {
  std::string text = join(each(table.columns, csv_field), ",") + "\n";
  for (const auto& row : table.rows) text += join(each(row, csv_value), ",") + "\n";
  return text;
}

std::string as_markdown(const Table& table) {
  const auto line = [](const Texts& cells) { return "| " + join(cells, " | ") + " |\n"; };
  std::string text = table.title.empty() ? "" : "### " + markdown_text(table.title) + "\n\n";
  text += line(each(table.columns, markdown_text));
  text += line(each(table.numeric_columns(), [](bool numeric) { return numeric ? "--:" : "---"; }));
  for (const auto& row : table.rows) {
    text += line(each(row, [](const Entry& entry) {
      return entry.is_best ? "**" + markdown_text(entry.shown()) + "**" : markdown_text(entry.shown());
    }));
  }
  for (const std::string& note : table.notes) text += "\n" + markdown_text(note) + "\n";
  return text;
}

/// Long tables are cut into floats that fit a page, so that booktabs is the only package needed. If graphicx is
/// loaded, wide ones shrink to the line.
std::string as_latex(const Table& table) {
  constexpr size_t rows_a_page = 40;
  const auto line = [](const Texts& cells) { return join(cells, " & ") + " \\\\\n"; };
  const std::string alignment =
      join(each(table.numeric_columns(), [](bool numeric) { return numeric ? "r" : "l"; }), "");
  const size_t width = width_of(std::ranges::max(split(as_text({"", table.columns, table.rows}), '\n'), {}, width_of));
  const char* const size = width <= 90 ? "\\footnotesize" : "\\scriptsize";
  std::string text;
  for (size_t first = 0; first == 0 || first < table.rows.size(); first += rows_a_page) {
    text += fmt::format("\\begin{{table}}[htbp]\n\\centering{}\\setlength{{\\tabcolsep}}{{3pt}}\n", size);
    if (!table.title.empty()) text += "\\caption{" + latex_text(table.title) + (first > 0 ? " (continued)}\n" : "}\n");
    text += "\\sbox0{\\begin{tabular}{" + alignment + "}\n\\toprule\n" + line(each(table.columns, latex_text)) +
            "\\midrule\n";
    for (size_t i = first; i < std::min(first + rows_a_page, table.rows.size()); ++i) {
      text += line(each(table.rows[i], [](const Entry& entry) {
        return entry.is_best ? "\\textbf{" + latex_text(entry.shown()) + "}" : latex_text(entry.shown());
      }));
    }
    text +=
        "\\bottomrule\n\\end{tabular}}\n"
        "\\ifdim\\wd0>\\linewidth\\ifdefined\\resizebox\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\\fi\n"
        "\\makebox[\\linewidth]{\\usebox0}\n";
    for (const std::string& note : table.notes) text += "\\par " + latex_text(note) + "\n";
    text += table.rows.size() > rows_a_page ? "\\end{table}\n\\clearpage\n" : "\\end{table}\n";
  }
  return text;
}

}  // namespace

std::string Entry::shown() const {
  if (const auto* text = std::get_if<std::string>(&value)) return *text + suffix;
  if (const auto* count = std::get_if<uint64_t>(&value)) return std::to_string(*count) + suffix;
  const auto* number = std::get_if<double>(&value);
  if (number == nullptr) return suffix;
  if (std::isnan(*number)) return "n/a" + suffix;
  if (is_scientific && *number != 0) return fmt::format("{:.{}e}", *number, digits - 1) + suffix;
  return (digits >= 17 ? format_real(*number) : fmt::format("{:.{}g}", *number, digits)) + suffix;
}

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
  const Texts names = {"text", "csv", "json", "markdown", "latex"};
  const auto found = std::ranges::find(names, lower_case(name));
  if (found == names.end()) refuse_unknown("format", name, names);
  return static_cast<Format>(found - names.begin());
}

std::string render(const Table& table, Format format) {
  constexpr std::string (*renderers[])(const Table&) = {as_text, as_csv, as_json, as_markdown, as_latex};
  return renderers[static_cast<size_t>(format)](table);
}

}  // namespace rookery
