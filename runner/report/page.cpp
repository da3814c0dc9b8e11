#include "runner/report/page.hpp"

#include <algorithm>

#include "generated/report_style.hpp"
#include "runner/report/drawing.hpp"
#include "runner/support/escape.hpp"
#include "runner/support/file.hpp"
#include "runner/support/file_names.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/table_formats.hpp"

namespace rookery {
namespace {

constexpr double table_room = 1160;  // Pixels, as in style.css.

/// As an address in double quotes. With `is_markup`, blanks are merged and angle brackets stay.
std::string data_address(const char* type, const std::string& content, bool is_markup) {
  const std::string_view special = is_markup ? "\"#%&\\" : "\"#%&\\<>\n";
  std::string address = fmt::format("data:{},", type);
  for (const char letter : content) {
    const bool is_blank = is_markup && (letter == ' ' || letter == '\n' || letter == '\t');
    if (is_blank && address.ends_with(' ')) continue;
    if (special.find(letter) != std::string_view::npos) {
      address += fmt::format("%{:02X}", letter);
    } else {
      address += is_blank ? ' ' : letter;
    }
  }
  return address;
}

/// As an image, an SVG can run no script and shares no identifiers with the others.
std::string figure_html(const Figure& figure, const std::string& svg) {
  constexpr double enlargement = 1.35;  // From the size in print.
  return fmt::format(
      "<figure style=\"width:{0:.0f}px\"><img width={0:.0f} height={1:.0f} alt=\"{2}\" src=\"{3}\">"
      "<figcaption>{2}</figcaption></figure>\n",
      enlargement * figure.width, enlargement * figure.height, markup_text(figure.caption),
      data_address("image/svg+xml", svg, true));
}

void write_figures(const std::vector<const Figure*>& figures, const Drawings& svg, const std::string& folder) {
  const Drawings pdf = draw(figures, "pdf");
  if (!pdf.obstacle.empty()) tell("warning: the figures are not written as PDF: {}", pdf.obstacle);
  FileNames names;
  for (size_t i = 0; i < figures.size(); ++i) {
    const std::string stem = folder + "/" + names.of(figures[i]->name);
    write_file(stem + ".svg", svg.files[i]);
    if (pdf.obstacle.empty()) write_file(stem + ".pdf", pdf.files[i]);
  }
}

}  // namespace

void Page::heading(const std::string& title) {
  navigation_ += fmt::format("<a href=\"#s{}\">{}</a>\n", parts_.size(), markup_text(title));
  parts_.push_back({fmt::format("<h2 id=s{}>{}</h2>\n", parts_.size(), markup_text(title))});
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
  if (!table.rows.empty()) parts_.push_back({"<div class=table>" + html_fragment(table, table_room) + "</div>\n"});
}

void Page::paper_table(const Table& table, const std::string& name) {
  if (table.rows.empty()) return;
  parts_.push_back({fmt::format(
      "<div class=\"table paper\">{}</div>\n<p class=note>Click the table and copy it to paste it into Word, or "
      "<a download=\"{}.tex\" href=\"{}\">save it as LaTeX</a>.</p>\n",
      html_fragment(table, table_room), FileNames().of(name),
      data_address("text/plain;charset=utf-8", as_latex(table), false))});
}

void Page::text(const std::string& lines) {
  std::string html;
  for (const std::string& line : split(lines, '\n')) html += markup_text(line) + "\n";
  parts_.push_back({"<pre>" + html + "</pre>\n"});
}

void Page::figures(std::vector<Figure> row) {
  if (!row.empty()) parts_.push_back({"", std::move(row)});
}

void Page::attach(std::vector<Figure> figures) { std::ranges::move(figures, std::back_inserter(attached_)); }

size_t Page::open_fold(const std::string& summary, bool is_open) {
  parts_.push_back({fmt::format("<details{}><summary>{}</summary>\n", is_open ? " open" : "", markup_text(summary))});
  return parts_.size();
}

void Page::close_fold(size_t start) {
  if (parts_.size() == start) {
    parts_.pop_back();
  } else {
    parts_.push_back({"</details>\n"});
  }
}

void Page::write(const std::string& path, const std::string& figure_folder) {
  std::vector<const Figure*> all;
  for (const Part& part : parts_) {
    for (const Figure& figure : part.figures) all.push_back(&figure);
  }
  for (const Figure& figure : attached_) {
    if (!figure_folder.empty() && std::ranges::count(all, figure.name, &Figure::name) == 0) all.push_back(&figure);
  }
  const Drawings drawings = draw(all, "svg");
  const std::string& obstacle = drawings.obstacle;
  size_t drawn = 0;
  std::string body;
  if (!obstacle.empty()) {
    tell("warning: the report has tables only: {}", obstacle);
    body = fmt::format("<ul class=cautions><li>This report has tables only: {}.</li></ul>\n", markup_text(obstacle));
  } else if (!figure_folder.empty()) {
    write_figures(all, drawings, figure_folder);
  }
  for (const Part& part : parts_) {
    body += part.html;
    if (part.figures.empty() || !obstacle.empty()) continue;
    body += "<div class=figures>";
    for (const Figure& figure : part.figures) body += figure_html(figure, drawings.files[drawn++]);
    body += "</div>\n";
  }
  write_file(path, fmt::format(R"(<!doctype html>
<html lang=en>
<meta charset=utf-8>
<meta name=viewport content="width=device-width, initial-scale=1">
<link rel=icon href="data:,">
<title>{0}</title>
<style>{1}{2}</style>
<nav>{3}</nav>
<main>
<h1>{0}</h1>
<p class=note>{4}</p>
{5}</main>
</html>
)",
                               markup_text(title_), html_table_style, generated::style_css, navigation_,
                               markup_text(subtitle_), body));
}

}  // namespace rookery
