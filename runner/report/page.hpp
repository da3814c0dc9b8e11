#pragma once

#include <deque>

#include "runner/report/figure.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// One self-contained HTML file, built from the top down. All text is escaped.
class Page {
 public:
  Page(std::string title, std::string subtitle) : title_(std::move(title)), subtitle_(std::move(subtitle)) {}

  /// Level 2 and level 3 are in the navigation; level 4 is there by its `short_title`.
  void heading(int level, const std::string& title, const std::string& short_title = "");
  void paragraph(const std::string& text, bool is_prominent = false);
  void cautions(const std::vector<std::string>& notes);
  void table(const Table& table);
  /// Closed until the reader opens it.
  void folded(const std::string& summary, const Table& table);
  void folded(const std::string& summary, const std::string& text);
  /// Side by side where they fit. Empty ones are left out.
  void figures(std::vector<Figure> row);

  /// Draws the figures, into `figure_folder` too unless that is empty. Without gnuplot it says so and goes on.
  void write(const std::string& path, const std::string& figure_folder);

 private:
  struct Part {
    std::string html;
    std::vector<Figure> figures = {};
  };

  std::string title_, subtitle_, navigation_;
  std::deque<Part> parts_;
};

}  // namespace rookery
