// The standard streams may be closed, and the reader of a pipe may leave. Neither must harm a sweep.
#pragma once

#include <sys/types.h>

#include <string_view>

namespace rookery {

/// Fills the place of each closed standard stream, so that no file that is opened later receives its output. Using
/// the stream still fails.
void reserve_standard_streams();

/// One `write` that fails with EPIPE where it would raise SIGPIPE. It changes no signal's action.
ssize_t write_without_signal(int descriptor, std::string_view bytes);

/// Failure is ignored.
void write_to_stderr(std::string_view text);

}  // namespace rookery
