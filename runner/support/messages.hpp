#pragma once

#include <fmt/format.h>

#include "core/error.hpp"
#include "core/text.hpp"
#include "core/utf8.hpp"

namespace rookery {

template <class... Values>
[[noreturn]] void refuse(fmt::format_string<Values...> message, Values&&... values) {
  throw InputError(fmt::format(message, std::forward<Values>(values)...));
}

/// Runs `work`, and puts `place` in front of any InputError's message.
auto within(const std::string& place, const auto& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(place + ": " + error.what());
  }
}

/// Gives a line to the caller's monitor.
void send_message(const std::string& line);

template <class... Values>
void tell(fmt::format_string<Values...> message, Values&&... values) {
  send_message(fmt::format(message, std::forward<Values>(values)...));
}

/// "40 ms", "12 s", "3 min 20 s", "5 h 10 min".
std::string format_duration(double seconds);
/// "950 kB", "1.2 GB".
std::string format_bytes(double bytes);
/// The text as valid UTF-8 with control characters replaced, so that it cannot steer a terminal or break a line.
std::string printable(std::string_view text);

}  // namespace rookery
