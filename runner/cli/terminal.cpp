#include "runner/cli/terminal.hpp"

#include <cstdio>

#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/streams.hpp"

namespace rookery::cli {

Terminal::Terminal(bool shows_progress)
    : shows_progress_(shows_progress),
      monitor_{stop_.get_token(), [this](const std::string& line) { display_.show(line); },
               [this](const SweepProgress& progress) { follow(progress); }} {}

void Terminal::follow(const SweepProgress& progress) {
  if (shows_progress_) display_.show(progress);
  if (has_caught_signal()) stop_.request_stop();
  if (progress.stage == SweepProgress::Stage::started) catcher_.emplace();
  if (progress.stage == SweepProgress::Stage::ended) catcher_.reset();
  if (progress.stage == SweepProgress::Stage::stuck) {
    print_message(progress.text);
    exit_as_interrupted();
  }
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    fail_with_errno("cannot write the output");
  }
}

void print(const Table& table, Format format) {
  print(render(table, format));
  if (!is_for_programs(format)) return;
  for (const std::string& note : table.notes) print_message("note: " + printable(note));
}

void print_message(const std::string& line) { write_to_stderr(valid_utf8(line) + "\n"); }

}  // namespace rookery::cli
