#include "runner/support/streams.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace rookery {

void reserve_standard_streams() {
  // `open` takes the lowest free number.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

ssize_t write_without_signal(int descriptor, std::string_view bytes) {
  sigset_t broken_pipe;
  sigset_t before;
  ::sigemptyset(&broken_pipe);
  ::sigaddset(&broken_pipe, SIGPIPE);
  ::pthread_sigmask(SIG_BLOCK, &broken_pipe, &before);
  const ssize_t put = ::write(descriptor, bytes.data(), bytes.size());
  const int cause = errno;
  // A write that was cut short may have raised the signal too.
  if (constexpr timespec at_once{}; put != std::ssize(bytes)) ::sigtimedwait(&broken_pipe, nullptr, &at_once);
  ::pthread_sigmask(SIG_SETMASK, &before, nullptr);
  errno = cause;
  return put;
}

void write_to_stderr(std::string_view text) {
  while (!text.empty()) {
    const ssize_t put = write_without_signal(STDERR_FILENO, text);
    if (put < 0 && errno != EINTR) return;
    if (put > 0) text.remove_prefix(put);
  }
}

}  // namespace rookery
