#include "runner/support/progress_display.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "runner/support/messages.hpp"
#include "runner/support/streams.hpp"

namespace rookery {
namespace {

bool has_terminal() {
  const char* const kind = std::getenv("TERM");
  return ::isatty(STDERR_FILENO) == 1 && (kind == nullptr || std::string_view(kind) != "dumb");
}

size_t terminal_width() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

ProgressDisplay::ProgressDisplay() : on_terminal_(has_terminal()) {}

void ProgressDisplay::show(const std::string& line) {
  clear_bar();
  write_to_stderr(line + "\n");
}

void ProgressDisplay::show(const SweepProgress& progress) {
  if (progress.stage != SweepProgress::Stage::running) {
    next_time_ = on_terminal_ ? 0.2 : 2;
    clear_bar();
  } else if (progress.seconds >= next_time_) {
    next_time_ = progress.seconds + (on_terminal_ ? 0.2 : std::clamp(progress.seconds / 4, 5.0, 600.0));
    on_terminal_ ? draw_bar(progress) : show(progress.text);
  }
}

void ProgressDisplay::draw_bar(const SweepProgress& progress) {
  const size_t width = terminal_width() - 1;
  const size_t length = std::clamp<size_t>(width, 70, 100) - 60;
  const std::string filled(static_cast<size_t>(progress.share * real(length)), '#');
  const std::string with_bar = fmt::format("[{:<{}}] {}", filled, length, progress.text);
  write_to_stderr(fmt::format("\r{}\x1b[K", shortened(with_bar.size() <= width ? with_bar : progress.text, width)));
  has_bar_ = true;
}

void ProgressDisplay::clear_bar() {
  if (std::exchange(has_bar_, false)) write_to_stderr("\r\x1b[K");
}

}  // namespace rookery
