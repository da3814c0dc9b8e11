#pragma once

#include <deque>

#include "runner/report/figure.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// One self-contained HTML file without scripts, built from the top down. All text is escaped.
class Page {
 public:
  Page(std::string title, std::string subtitle) : title_(std::move(title)), subtitle_(std::move(subtitle)) {}

  /// Starts a section, which is in the navigation.
  void heading(const std::string& title);
  void paragraph(const std::string& text, bool is_prominent = false);
  void cautions(const std::vector<std::string>& notes);
  void table(const Table& table);
  /// One that a click selects for copying, with a link to the same as LaTeX.
  void paper_table(const Table& table, const std::string& name);
  void text(const std::string& lines);
  /// Side by side where they fit.
  void figures(std::vector<Figure> row);
  /// These are only written to the folder of figures.
  void attach(std::vector<Figure> figures);

  /// What `fill` adds is closed until the reader opens it, unless `is_open`. Without any content there is no fold.
  void fold(const std::string& summary, const auto& fill, bool is_open = false) {
    const size_t start = open_fold(summary, is_open);
    fill();
    close_fold(start);
  }

  /// Draws the figures, into `figure_folder` too unless that is empty. Without gnuplot it says so and goes on.
  void write(const std::string& path, const std::string& figure_folder);

 private:
  struct Part {
    std::string html;
    std::vector<Figure> figures = {};
  };

  size_t open_fold(const std::string& summary, bool is_open);
  void close_fold(size_t start);

  std::string title_, subtitle_, navigation_;
  std::deque<Part> parts_;
  std::vector<Figure> attached_;
};

}  // namespace rookery
