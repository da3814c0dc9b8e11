// Nothing is scaled. Text wraps, a wide table is split by columns, and a long one goes on in further floats.
#include <algorithm>
#include <cmath>

#include "runner/support/escape.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/table_formats.hpp"
#include "runner/support/table_layout.hpp"

namespace rookery {
namespace {

constexpr double narrowest_column = 229;  // In points, of the usual two-column classes.
constexpr double widest_column = 260;
constexpr double least_gap = 4, usual_gap = 10, block_gap = 2.5;

/// At 8 points. A character that pdfLaTeX lacks is shown by its code.
double latex_width(std::string_view text) {
  double ems = 0;
  for (const std::string_view character : characters_of(text)) {
    const std::string spelt = character.size() > 1 ? latex_text(character) : "";
    ems += width_in_ems(spelt.starts_with("(U+") ? spelt : character);
  }
  return 8 * ems;
}

struct Type {
  int size;
  double baseline;
  double scale;  ///< Of its widths against those at 8 points. Small fonts are wide for their size.
};
constexpr Type usual_type{8, 9.5, 1}, small_type{7, 8.5, 0.94};

TableLayout layout_in(const Type& type, const Table& table) {
  return {table, latex_width, least_gap / type.scale, table.room.width / type.scale};
}

/// Lines that stay on one page if they can.
struct Passage {
  std::vector<std::string> lines = {};
  std::string rule_above = {};
};

/// A word that is too long for a line may break anywhere.
std::string breakable(const std::string& text) {
  std::vector<std::string> words = split(printable(text), ' ');
  for (std::string& word : words) {
    std::vector<std::string> pieces = wrapped(word, 90, latex_width);
    for (std::string& piece : pieces) piece = latex_text(piece);
    word = join(pieces, "\\allowbreak{}");
  }
  return join(words, " ");
}

class LatexTable {
 public:
  LatexTable(const Table& table, const Type& type)
      : table_(table), type_(type), layout_(layout_in(type, table)), numeric_(table.numeric_columns()) {
    for (const auto& part : layout_.parts) width_ = std::max(width_, width_with(part, gap_in(part)));
    // Only a starred float spans both columns. In a document of one column it is an ordinary one.
    spans_page_ = width_ > narrowest_column && table.room.width > widest_column;
    width_ = std::clamp(width_, std::min(narrowest_column, table.room.width), table.room.width);
    for (const auto& part : layout_.parts) add_part(part);
    add_notes();
  }

  std::string text() const {
    constexpr size_t most_waiting = 8;  // LaTeX stops when too many floats wait for a page.
    const char* const kind = spans_page_ ? "table*" : "table";
    std::string text;
    for (size_t i = 0; i < floats_.size(); ++i) {
      text += fmt::format("\\begin{{{}}}[{}]\n\\centering\n", kind, spans_page_ ? "tp" : "htbp");
      if (i == 0 && !table_.title.empty()) {
        text += "\\caption{" + breakable(table_.title) + "}\n";
        if (!table_.label.empty()) text += "\\label{" + table_.label + "}\n";
        text += "\\smallskip\n";
      }
      text += fmt::format("\\fontsize{{{}}}{{{}}}\\selectfont\n", type_.size, type_.baseline);
      if (i > 0) text += table_.title.empty() ? "(continued)" : "\\tablename~\\thetable{} (continued)";
      text += fmt::format("{}{}\\end{{{}}}\n", i > 0 ? "\\par\\smallskip\n" : "", floats_[i], kind);
      const bool is_last = i + 1 == floats_.size();
      if ((i + 1) % most_waiting == 0 || (is_last && (table_.clears_page || i >= most_waiting / 2)))
        text += "\\clearpage\n";
    }
    return text;
  }

 private:
  double width_with(const std::vector<size_t>& part, double gap) const {
    return type_.scale * layout_.width_of_part(part) + gap * (real(part.size()) - 1);
  }

  double gap_in(const std::vector<size_t>& part) const {
    const bool suits_column = width_with(part, 1.5 * least_gap) <= std::min(narrowest_column, table_.room.width);
    const double room = suits_column ? std::min(narrowest_column, table_.room.width) : table_.room.width;
    const double spare = (room - width_with(part, 0)) / std::max(1.0, real(part.size()) - 1);
    return std::clamp(std::floor(5 * spare) / 5, least_gap, usual_gap);
  }

  std::vector<std::string> lines_of(const Entry& entry, size_t j, bool is_header, bool is_last) const {
    if (is_header && table_.lends_header(j + 1)) return {"\\rlap{" + latex_text(entry.rounded()) + "}"};
    std::vector<std::string> lines = {entry.rounded()};
    if (!entry.is_number())
      lines = wrapped(printable(lines[0]), layout_.widths[j] / (entry.is_best ? bold_widening : 1), latex_width);
    const std::string suffix = (entry.suffix.starts_with(' ') ? "\\," : "") + latex_text(trim(entry.suffix));
    for (std::string& line : lines) {
      line = entry.is_number() ? latex_number(line) : latex_text(line);
      if (entry.is_best) line = fmt::format("\\textbf{{{}}}", line);
      if (!layout_.has_suffix[j]) continue;
      line = is_header
                 ? fmt::format("\\multicolumn{{2}}{{{}{}}}{{{}}}", numeric_[j] ? "c" : "l", is_last ? "@{}" : "", line)
                 : fmt::format("{}&{}", line, &line == &lines.back() ? suffix : "");
    }
    return lines;
  }

  /// An entry that wraps takes further rows, so that every row is one line high.
  void add_row(const std::vector<Entry>& row, const std::vector<size_t>& part, Passage& passage, bool is_header,
               bool is_footer) const {
    const size_t spanned = is_footer ? table_.key_count() : 0;
    std::vector<std::vector<std::string>> cells;
    for (size_t k = spanned; k < part.size(); ++k)
      cells.push_back(
          lines_of(part[k] < row.size() ? row[part[k]] : Entry(), part[k], is_header, k + 1 == part.size()));
    size_t height = 1;
    for (const auto& lines : cells) height = std::max(height, lines.size());
    for (size_t line = 0; line < height; ++line) {
      std::vector<std::string> texts;
      if (is_footer) {
        const auto extra = std::count(layout_.has_suffix.begin(), layout_.has_suffix.begin() + spanned, true);
        texts.push_back(fmt::format("\\multicolumn{{{}}}{{@{{}}l}}{{{}}}", spanned + extra,
                                    line == 0 ? latex_text(row[0].rounded()) : ""));
      }
      for (size_t k = 0; k < cells.size(); ++k)
        texts.push_back(line < cells[k].size() ? cells[k][line] : layout_.has_suffix[part[spanned + k]] ? "&" : "");
      passage.lines.push_back(join(texts, " & ") + " \\\\\n");
    }
  }

  std::vector<Passage> passages_of(const std::vector<size_t>& part) const {
    std::vector<Passage> passages;
    for (size_t i = 0; i < table_.rows.size(); ++i) {
      const bool is_footer = table_.is_footer(i);
      if (passages.empty() || (!is_footer && (table_.block_starts.empty() || table_.starts_block(i))))
        passages.push_back({{}, table_.block_starts.empty() ? "" : fmt::format("\\addlinespace[{}pt]\n", block_gap)});
      const size_t first = passages.back().lines.size();
      add_row(table_.rows[i], part, passages.back(), false, is_footer);
      // The footer stays with the last block.
      if (is_footer && i > 0 && !table_.is_footer(i - 1)) passages.back().lines[first].insert(0, "\\midrule\n");
    }
    return passages;
  }

  void start_float() {
    constexpr double margins = 40;       // The rules, and the skips around the caption.
    constexpr double caption_line = 15;  // As in a document of 12 points.
    const double caption_width = 1.5 * latex_width("Table 00: " + printable(table_.title));
    free_ =
        table_.room.height - margins - caption_line * (floats_.empty() ? std::ceil(1.1 * caption_width / width_) : 1);
    floats_.emplace_back();
  }

  void add_part(const std::vector<size_t>& part) {
    std::string alignment;
    std::vector<Entry> headers;
    for (size_t j = 0; j < table_.columns.size(); ++j) headers.emplace_back(table_.header(j));
    for (const size_t j : part) alignment.append(numeric_[j] ? "r" : "l").append(layout_.has_suffix[j] ? "@{}l" : "");
    Passage head;
    add_row(headers, part, head, true, false);
    const std::string opening = fmt::format(
        "\\setlength{{\\tabcolsep}}{{{:.1f}pt}}\\renewcommand{{\\arraystretch}}{{1}}\n"
        "\\begin{{tabular}}{{@{{}}{}@{{}}}}\n\\toprule\n{}\\midrule\n",
        gap_in(part) / 2, alignment, join(head.lines, ""));
    const char* const closing = "\\bottomrule\n\\end{tabular}\n";
    bool is_blank = true;
    const auto turn_page = [&](bool closes) {
      if (closes) floats_.back() += closing;
      start_float();
      floats_.back() = opening;
      free_ -= type_.baseline * real(head.lines.size());
      is_blank = true;
    };
    turn_page(false);
    for (const Passage& passage : passages_of(part)) {
      if (!is_blank && type_.baseline * real(passage.lines.size()) + block_gap > free_) turn_page(true);
      if (!is_blank && !passage.rule_above.empty()) {
        floats_.back() += passage.rule_above;
        free_ -= block_gap;
      }
      for (const std::string& line : passage.lines) {
        if (!is_blank && type_.baseline > free_) turn_page(true);
        floats_.back() += line;
        free_ -= type_.baseline;
        is_blank = false;
      }
    }
    floats_.back() += closing;
  }

  void add_notes() {
    constexpr size_t most_lines = 20;  // Of a paragraph, which cannot break across floats.
    for (const std::string& note : table_.notes) {
      const std::vector<std::string> lines = wrapped(printable(note), width_ / type_.scale, latex_width);
      for (size_t first = 0; first < lines.size(); first += most_lines) {
        const size_t count = std::min(most_lines, lines.size() - first);
        const std::string text =
            lines.size() <= most_lines ? note : join({lines.begin() + first, lines.begin() + first + count}, " ");
        const double height = type_.baseline * real(count) + 3;
        if (height > free_) start_float();
        free_ -= height;
        floats_.back() += fmt::format("\\par\\smallskip\\parbox{{{:.0f}pt}}{{\\raggedright {}}}\n", std::floor(width_),
                                      breakable(text));
      }
    }
  }

  const Table& table_;
  Type type_;
  TableLayout layout_;
  std::vector<bool> numeric_;
  double width_ = 0;
  bool spans_page_ = false;
  std::vector<std::string> floats_;
  double free_ = 0;  ///< The height that the last float has left.
};

}  // namespace

std::string as_latex(const Table& table) {
  if (table.columns.empty()) return {};
  const bool small_saves_a_part = layout_in(small_type, table).parts.size() < layout_in(usual_type, table).parts.size();
  return LatexTable(table, small_saves_a_part ? small_type : usual_type).text();
}

}  // namespace rookery
