#pragma once

#include <chrono>
#include <thread>

#include "runner/support/file.hpp"

namespace rookery {

/// Calls `read`, which opens its files anew, again after a ReadError: for about two seconds while they are stale, and
/// otherwise twice, since a publish or an editor may have been in the way. A lasting error is thrown as an InputError.
auto read_patiently(const auto& read) {
  for (int attempt = 0;; ++attempt) {
    try {
      return read();
    } catch (const ReadError& error) {
      if (attempt >= (error.is_stale ? 20 : 2)) throw InputError(error.what());
      std::this_thread::sleep_for(std::chrono::milliseconds(10 * attempt));
    }
  }
}

}  // namespace rookery
