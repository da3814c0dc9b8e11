// Programs, files and exceptions may supply any bytes. All that Rookery stores or shows is valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace rookery {

/// The text with U+FFFD in place of each byte that is not part of a character, and of the two that XML forbids.
std::string valid_utf8(std::string_view text);

/// At most that many bytes from the start, and never part of a character.
std::string_view shortened(std::string_view text, size_t bytes);

}  // namespace rookery
