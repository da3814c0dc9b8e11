// Rules and alignment are plain properties of the cells, so that they survive pasting into a word processor.
#include "runner/support/escape.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/table_formats.hpp"
#include "runner/support/table_layout.hpp"

namespace rookery {
namespace {

/// At 13 pixels, in a wide font.
double html_width(std::string_view text) { return 13 * 1.2 * width_in_ems(text); }

std::string html_cell(const Entry& entry, bool is_numeric, bool has_suffix) {
  std::string text = markup_text(entry.rounded());
  if (entry.is_best) text = "<b>" + text + "</b>";
  if (!entry.suffix.empty()) text += "<span>" + markup_text(entry.suffix) + "</span>";
  if (!is_numeric) return "<td>" + text + "</td>";
  return fmt::format("<td class=\"n{}\">{}</td>", has_suffix && entry.suffix.empty() ? " m" : "", text);
}

std::string html_part(const Table& table, const TableLayout& layout, const std::vector<size_t>& part) {
  const std::vector<bool> numeric = table.numeric_columns();
  std::string html = "<table><thead><tr>";
  for (const size_t j : part) {
    const char* const kind = !numeric[j] ? "" : layout.has_suffix[j] ? " class=\"n m\"" : " class=n";
    html += fmt::format("<th{}>{}</th>", kind, markup_text(table.header(j)));
  }
  html += "</tr></thead><tbody>\n";
  for (size_t i = 0; i < table.rows.size(); ++i) {
    const std::vector<Entry>& row = table.rows[i];
    const size_t spanned = table.is_footer(i) ? table.key_count() : 0;
    const bool starts_footer = spanned > 0 && i > 0 && !table.is_footer(i - 1);
    html += starts_footer ? "<tr class=footer>" : i > 0 && table.starts_block(i) ? "<tr class=block>" : "<tr>";
    if (spanned > 0) html += fmt::format("<td colspan={}>{}</td>", spanned, markup_text(row[0].rounded()));
    for (size_t k = spanned; k < part.size(); ++k) {
      const size_t j = part[k];
      html += html_cell(j < row.size() ? row[j] : Entry(), numeric[j], layout.has_suffix[j]);
    }
    html += "</tr>\n";
  }
  return html + "</tbody></table>\n";
}

}  // namespace

const char* const html_table_style = R"(
table { margin: 4px 0 10px; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 1px 6px; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
th { border-top: 2px solid #000; border-bottom: 1px solid #000; vertical-align: bottom; }
tbody tr:last-child td { border-bottom: 2px solid #000; }
.block td { border-top: 1px solid #d5d9de; }
.footer td { border-top: 1px solid #000; }
.n { text-align: right; }
td.n { white-space: nowrap; }
td span { display: inline-block; min-width: 14px; white-space: pre; }
.m { padding-right: 20px; }
.caption { margin: 12px 0 4px; font-weight: 600; }
.note { margin: 4px 0; color: #444; font-size: 13px; overflow-wrap: anywhere; }
)";

std::string html_fragment(const Table& table, double room) {
  const TableLayout layout(table, html_width, 12, room);
  std::string html = table.title.empty() ? "" : "<p class=caption>" + markup_text(table.title) + "</p>\n";
  for (const std::vector<size_t>& part : layout.parts) html += html_part(table, layout, part);
  for (const std::string& note : table.notes) html += fmt::format("<p class=note>{}</p>\n", markup_text(note));
  return html;
}

std::string as_html(const Table& table) {
  constexpr double pixels_a_point = 2.5;  // So that a part holds as many columns as in LaTeX, or one more.
  return fmt::format("<!doctype html>\n<meta charset=utf-8>\n<title>{}</title>\n<style>{}</style>\n{}",
                     markup_text(table.title), html_table_style,
                     html_fragment(table, pixels_a_point * table.room.width));
}

}  // namespace rookery
