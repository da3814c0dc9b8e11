// Users' text stays text in every format.
#pragma once

#include <string>
#include <string_view>

namespace rookery {

/// Quoted where needed. Text that a spreadsheet would take for a formula gets an apostrophe in front.
std::string csv_field(std::string_view text);
/// With the quotes. Archives hold definitions of problems in this spelling, so it must not change.
std::string toml_string(std::string_view text);
std::string markdown_text(std::string_view text);
std::string latex_text(std::string_view text);
/// A formatted number, with true minus signs.
std::string latex_number(std::string_view text);
/// For HTML and XML, in elements and in attributes.
std::string markup_text(std::string_view text);

}  // namespace rookery
