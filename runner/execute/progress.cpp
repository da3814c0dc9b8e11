#include "runner/execute/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "runner/support/messages.hpp"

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

Progress::Progress(uint64_t runs, double cost, bool quiet)
    : runs_(runs), cost_(cost), quiet_(quiet), on_terminal_(has_terminal()) {}

void Progress::add(double cost, uint64_t evaluations) {
  done_cost_ += cost;
  evaluations_ += real(evaluations);
  ++done_;
}

std::string Progress::rate() const {
  const double rate = evaluations_ / seconds();
  if (rate >= 1e6) return fmt::format("{:.1f}M evaluations/s", rate / 1e6);
  return rate >= 1e3 ? fmt::format("{:.1f}k evaluations/s", rate / 1e3) : fmt::format("{:.1f} evaluations/s", rate);
}

void Progress::show() {
  const double now = seconds();
  if (quiet_ || (!on_terminal_ && now < next_line_)) return;
  const double share = std::min(done_cost_ / cost_, 1.0);
  std::string line = fmt::format("{}/{} runs", done(), runs_);
  if (share > 0)
    line += fmt::format(", {}, {} left", rate(), format_duration(std::max(now * (1 - share) / share, 1.0)));
  if (!on_terminal_) {
    next_line_ = now + std::clamp(now / 4, 5.0, 600.0);
    tell("{}", line);
    return;
  }
  const size_t width = terminal_width() - 1;
  const size_t bar = std::clamp<size_t>(width, 70, 100) - 60;
  line = fmt::format("[{:<{}}] {}", std::string(static_cast<size_t>(share * real(bar)), '#'), bar, line);
  write_to_stderr("\r" + line.substr(0, width) + "\x1b[K");
}

void Progress::clear() const {
  if (on_terminal_ && !quiet_) write_to_stderr("\r\x1b[K");
}

}  // namespace rookery
