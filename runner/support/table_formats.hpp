// What `render` chooses from.
#pragma once

#include "runner/support/table.hpp"

namespace rookery {

std::string as_text(const Table& table);
std::string as_csv(const Table& table);
std::string as_markdown(const Table& table);
/// Floats that need only booktabs, and fit `table.room` at 8 or 7 points.
std::string as_latex(const Table& table);
/// A page of its own, from which the table pastes into a word processor.
std::string as_html(const Table& table);

/// The same for a part of a page, and the style that it needs. A table that is wider than `room` pixels is split.
std::string html_fragment(const Table& table, double room);
extern const char* const html_table_style;

}  // namespace rookery
