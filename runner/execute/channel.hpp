// Messages over the socket between a sweep and a worker: the kind, the length, and the bytes.
#pragma once

#include <functional>
#include <optional>

#include "runner/execute/message.hpp"
#include "runner/support/file.hpp"

namespace rookery {

/// A message for a process that has gone is dropped.
void send_over(const File& socket, const Message& message);

/// Waits for a message, and asks `gives_up` twenty times a second meanwhile. Nothing if it does, or if the other side
/// has gone or has sent something else.
std::optional<Message> receive_over(const File& socket, const std::function<bool()>& gives_up);

}  // namespace rookery
