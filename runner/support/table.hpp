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
  /// For reading, with its suffix.
  std::string shown() const;

  std::variant<std::monostate, std::string, uint64_t, double> value;
  int digits = 4;
  bool is_scientific = false;
  bool is_best = false;  ///< Bold, where the format has that.
  std::string suffix;
};

struct Table {
  std::string title = {};
  std::vector<std::string> columns = {};
  std::vector<std::vector<Entry>> rows = {};
  std::vector<std::string> notes = {};

  /// Which columns hold numbers, and so are aligned to the right.
  std::vector<bool> numeric_columns() const;
};

struct NamedTable {
  std::string name;
  Table table;
};

/// Adds those that are not there yet.
void add_new_notes(std::vector<std::string>& notes, const std::vector<std::string>& more);

enum class Format : std::uint8_t { text, csv, json, markdown, latex };

Format parse_format(std::string_view name);
inline bool is_for_programs(Format format) { return format == Format::csv || format == Format::json; }

/// CSV and JSON have no place for the title and the notes.
std::string render(const Table& table, Format format);

}  // namespace rookery
