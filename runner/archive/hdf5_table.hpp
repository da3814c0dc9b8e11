// Compound tables whose columns are the fields that a `visit_*` function lists.
#pragma once

#include <cstring>

#include "core/utf8.hpp"
#include "runner/archive/hdf5.hpp"

namespace rookery::hdf5 {

/// The packed bytes of a row. Text has a fixed length, which every HDF5 reader handles and which compresses.
class RowLayout {
 public:
  /// As a visitor, it learns the columns and widens them to fit.
  void operator()(const char* name, const std::string& text) { widen(name, Kind::text, text.size()); }
  void operator()(const char* name, uint64_t /*count*/) { widen(name, Kind::count, sizeof(uint64_t)); }
  void operator()(const char* name, double /*number*/) { widen(name, Kind::real, sizeof(double)); }
  RowLayout& next_row() {
    cursor_ = 0;
    return *this;
  }
  /// Takes the widths of a stored table, which must have every column.
  void match(const Dataset& table);

  size_t bytes() const;
  Handle type() const;

  /// Visitors that move one row's fields into and out of its bytes.
  auto packer(char* row) const {
    return [row, column = columns_.begin()](const char* /*name*/, const auto& field) mutable {
      if constexpr (requires { field.size(); }) {
        field.copy(row, column->width);
      } else {
        std::memcpy(row, &field, sizeof field);
      }
      row += column++->width;
    };
  }
  auto unpacker(const char* row) const {
    return [row, column = columns_.begin()](const char* /*name*/, auto& field) mutable {
      if constexpr (requires { field.size(); }) {
        field = valid_utf8({row, ::strnlen(row, column->width)});
      } else {
        std::memcpy(&field, row, sizeof field);
      }
      row += column++->width;
    };
  }

 private:
  enum class Kind : uint8_t { count, real, text };
  struct Column {
    const char* name;
    Kind kind;
    size_t width;
  };
  void widen(const char* name, Kind kind, size_t width);

  std::vector<Column> columns_;
  size_t cursor_ = 0;
};

/// `visit(row, visitor)` shows a row's fields to the visitor. `blank` gives the columns of an empty table.
template <class Row>
void write_table(hid_t parent, const char* name, const std::vector<Row>& rows, const Row& blank, const auto& visit) {
  RowLayout layout;
  visit(blank, layout);
  for (const Row& row : rows) visit(row, layout.next_row());
  const Handle type = layout.type();
  const size_t width = layout.bytes();
  Dataset table(parent, name, type, rows.size(), 0);
  for (size_t first = 0; first < rows.size(); first += Dataset::block_rows(width)) {
    const size_t count = std::min(Dataset::block_rows(width), rows.size() - first);
    std::string block(count * width, '\0');
    for (size_t i = 0; i < count; ++i) visit(rows[first + i], layout.packer(&block[i * width]));
    table.write(first, count, type, block.data());
  }
  table.close();
}

/// For each row, fills the fields that `visit(visitor)` shows and calls `take()`.
void read_table(hid_t parent, const char* name, const auto& visit, const auto& take) {
  const Dataset table(parent, name);
  RowLayout layout;
  visit(layout);
  layout.match(table);
  const Handle type = layout.type();
  const size_t width = layout.bytes();
  for (size_t first = 0; first < table.rows(); first += Dataset::block_rows(width)) {
    const size_t count = std::min(Dataset::block_rows(width), table.rows() - first);
    std::string block(count * width, '\0');
    table.read(first, count, type, block.data());
    for (size_t i = 0; i < count; ++i) {
      visit(layout.unpacker(&block[i * width]));
      take();
    }
  }
}

}  // namespace rookery::hdf5
