#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/numbers.hpp"

namespace rookery {

/// One place in a table. CSV and JSON hold its value in full; the other formats round it for reading.
struct Entry {
  Entry() = default;
  Entry(std::string text) : value(std::move(text)) {}
  Entry(const char* text) : value(text) {}
  Entry(uint64_t count) : value(count) {}
  Entry(double number, int significant = 4) : value(number), digits(significant) {}

  bool is_number() const { return std::holds_alternative<uint64_t>(value) || std::holds_alternative<double>(value); }
  /// For reading, without and with its suffix.
  std::string rounded() const;
  std::string shown() const { return rounded() + suffix; }

  enum class Notation : std::uint8_t { shortest, scientific, with_zeros };

  std::variant<std::monostate, std::string, uint64_t, double> value;
  int digits = 4;
  Notation notation = Notation::shortest;
  bool is_best = false;  ///< Bold, where the format has that.
  std::string suffix;
};

/// The room for a table in a LaTeX document, in points. The default is that of the class `article`, which is the least
/// among the usual ones.
struct TextBlock {
  double width = 345, height = 540;
};

struct Table {
  std::string title = {};
  std::vector<std::string> columns = {};  ///< Their names in CSV and JSON.
  std::vector<std::vector<Entry>> rows = {};
  std::vector<std::string> notes = {};

  // The rest is for people.
  std::vector<std::string> headers = {};  ///< If empty, they are made from the columns' names.
  size_t key_columns = 0;                 ///< Every part of a split table repeats them. 0 finds them by their names.
  std::vector<size_t> block_starts = {};  ///< The first rows of the blocks that stay together, ascending.
  size_t footer_rows = 0;                 ///< The first entry of each spans the key columns.
  std::string label = {};                 ///< For LaTeX's \ref.
  TextBlock room = {};
  bool clears_page = false;  ///< LaTeX stops when too many floats wait, so a long series of tables needs this at times.

  std::string header(size_t column) const;
  size_t key_count() const;
  /// Whether a key column has no header, so that the header before it may stand over both.
  bool lends_header(size_t column) const { return column < key_count() && header(column).empty(); }
  bool starts_block(size_t row) const;
  bool is_footer(size_t row) const { return row + footer_rows >= rows.size(); }
  /// Which columns hold numbers, and so are aligned to the right.
  std::vector<bool> numeric_columns() const;
};

struct NamedTable {
  std::string name;
  Table table;
};

/// Adds those that are not there yet.
void add_new_notes(std::vector<std::string>& notes, const std::vector<std::string>& more);

enum class Format : std::uint8_t { text, csv, json, markdown, latex, html };

Format parse_format(std::string_view name);
inline bool is_for_programs(Format format) { return format == Format::csv || format == Format::json; }

/// CSV and JSON have no place for the title and the notes.
std::string render(const Table& table, Format format);

}  // namespace rookery
