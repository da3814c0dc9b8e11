#include "runner/report/page.hpp"

#include <algorithm>

#include "generated/report_style.hpp"
#include "runner/report/drawing.hpp"
#include "runner/support/escape.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::string table_html(const Table& table) {
  const std::vector<bool> numeric = table.numeric_columns();
  const auto align = [&](size_t j) { return numeric[j] ? " class=n" : ""; };
  std::string html = "<div class=table><table><thead><tr>";
  for (size_t j = 0; j < table.columns.size(); ++j)
    html += fmt::format("<th{}>{}</th>", align(j), markup_text(table.columns[j]));
  html += "</tr></thead><tbody>\n";
  for (const auto& row : table.rows) {
    html += "<tr>";
    for (size_t j = 0; j < row.size(); ++j) {
      std::string text = markup_text(row[j].shown());
      if (!row[j].suffix.empty())
        text.insert(text.size() - markup_text(row[j].suffix).size(), "<small>").append("</small>");
      html += fmt::format("<td{}>{}</td>", align(j), row[j].is_best ? "<b>" + text + "</b>" : text);
    }
    html += "</tr>\n";
  }
  html += "</tbody></table></div>\n";
  for (const std::string& note : table.notes) html += fmt::format("<p class=note>{}</p>\n", markup_text(note));
  return html;
}

/// As an image, an SVG can run no script and shares no identifiers with the others.
std::string figure_html(const Figure& figure, const std::string& svg) {
  std::string address;
  for (const char letter : svg) {
    const bool is_blank = letter == ' ' || letter == '\n' || letter == '\t';
    if (is_blank && address.ends_with(' ')) continue;
    const bool is_special = letter == '"' || letter == '#' || letter == '%' || letter == '&' || letter == '\\';
    address += is_special ? fmt::format("%{:02X}", letter) : std::string(1, is_blank ? ' ' : letter);
  }
  return fmt::format(
      "<figure style=\"width:{0}px\"><img width={0} height={1} loading=lazy alt=\"{2}\" src=\"data:image/svg+xml,{3}\">"
      "<figcaption>{2}</figcaption></figure>\n",
      figure.width, figure.height, markup_text(figure.caption), address);
}

}  // namespace

void Page::heading(int level, const std::string& title, const std::string& short_title) {
  const size_t id = parts_.size();
  parts_.push_back({fmt::format("<h{0} id=s{1}>{2}</h{0}>\n", level, id, markup_text(title))});
  navigation_ += fmt::format("<a class=l{} href=\"#s{}\" title=\"{}\">{}</a>\n", level, id, markup_text(title),
                             markup_text(short_title.empty() ? title : short_title));
}

void Page::paragraph(const std::string& text, bool is_prominent) {
  parts_.push_back({fmt::format("<p{}>{}</p>\n", is_prominent ? " class=lead" : "", markup_text(text))});
}

void Page::cautions(const std::vector<std::string>& notes) {
  if (notes.empty()) return;
  std::string html = "<ul class=cautions>";
  for (const std::string& note : notes) html += fmt::format("<li>{}</li>\n", markup_text(note));
  parts_.push_back({html + "</ul>\n"});
}

void Page::table(const Table& table) {
  if (table.rows.empty()) return;
  parts_.push_back(
      {(table.title.empty() ? "" : "<p class=caption>" + markup_text(table.title) + "</p>") + table_html(table)});
}

void Page::folded(const std::string& summary, const Table& table) {
  if (table.rows.empty()) return;
  parts_.push_back(
      {fmt::format("<details><summary>{}</summary>{}</details>\n", markup_text(summary), table_html(table))});
}

void Page::folded(const std::string& summary, const std::string& text) {
  std::string lines;
  for (const std::string& line : split(text, '\n')) lines += markup_text(line) + "\n";
  parts_.push_back(
      {fmt::format("<details><summary>{}</summary><pre>{}</pre></details>\n", markup_text(summary), lines)});
}

void Page::figures(std::vector<Figure> row) {
  std::erase_if(row, [](const Figure& figure) { return figure.is_empty(); });
  parts_.push_back({"", std::move(row)});
}

void Page::write(const std::string& path, const std::string& figure_folder) {
  std::vector<const Figure*> all;
  for (const Part& part : parts_) {
    for (const Figure& figure : part.figures) all.push_back(&figure);
  }
  const Drawings drawings = draw(all, figure_folder);
  const std::string& obstacle = drawings.obstacle;
  size_t drawn = 0;
  std::string body;
  if (!obstacle.empty()) {
    tell("warning: the report has tables only: {}", obstacle);
    body = fmt::format("<ul class=cautions><li>This report has tables only: {}.</li></ul>\n", markup_text(obstacle));
  }
  for (const Part& part : parts_) {
    body += part.html;
    if (part.figures.empty() || !obstacle.empty()) continue;
    body += "<div class=figures>";
    for (const Figure& figure : part.figures) body += figure_html(figure, drawings.svg[drawn++]);
    body += "</div>\n";
  }
  write_file(path, fmt::format(R"(<!doctype html>
<html lang=en>
<meta charset=utf-8>
<meta name=viewport content="width=device-width, initial-scale=1">
<title>{0}</title>
<style>{1}</style>
<nav>{2}</nav>
<main>
<h1>{0}</h1>
<p class=note>{3}</p>
{4}</main>
</html>
)",
                               markup_text(title_), generated::style_css, navigation_, markup_text(subtitle_), body));
}

}  // namespace rookery
