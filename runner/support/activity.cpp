#include "runner/support/activity.hpp"

#include <fcntl.h>
#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <map>
#include <sstream>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Empty if the process has gone, or may not be looked at.
std::string proc_text(const std::string& path) {
  std::array<char, 8192> text;
  const File file(path, O_RDONLY);
  const ssize_t got = file.is_open() ? ::read(file.descriptor(), text.data(), text.size()) : 0;
  return {text.data(), got > 0 ? static_cast<size_t>(got) : 0};
}

std::vector<int> numbered_entries(const std::string& folder) {
  std::vector<int> numbers;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    if (const auto number = parse_count(entry->path().filename().string()))
      numbers.push_back(static_cast<int>(*number));
  }
  return numbers;
}

struct TaskStatus {
  explicit TaskStatus(const std::string& folder) {
    const std::string text = proc_text(folder + "/stat");
    std::istringstream(text.substr(text.rfind(')') + 1)) >> state >> parent >> group;
  }
  char state = 'X';
  int parent = 0, group = 0;
};

/// The leader's group, and the descendants that have left it.
std::vector<int> family_of(int leader) {
  std::vector<int> family;
  std::multimap<int, int> children;
  for (const int id : numbered_entries("/proc")) {
    const TaskStatus status(fmt::format("/proc/{}", id));
    if (status.group == leader || id == leader) {
      family.push_back(id);
    } else {
      children.emplace(status.parent, id);
    }
  }
  for (size_t i = 0; i < family.size(); ++i) {
    while (const auto child = children.extract(family[i])) family.push_back(child.mapped());
  }
  return family;
}

uint64_t switches_of(const std::string& thread) {
  uint64_t count = 0;
  for (const std::string& line : split(proc_text(thread + "/status"), '\n')) {
    if (line.find("ctxt_switches:") != std::string::npos) count += parse_count(split(line, ':').back()).value_or(0);
  }
  return count;
}

enum class Awaited : uint8_t { our_input, its_family, anything };

Awaited awaited_by(const std::string& thread, const std::string& our_pipe) {
  std::istringstream text(proc_text(thread + "/syscall"));
  long call = -1;
  std::array<uint64_t, 4> arguments{};
  if (!(text >> call >> std::hex >> arguments[0] >> arguments[1] >> arguments[2] >> arguments[3]))
    return Awaited::anything;
  if (call == SYS_read || call == SYS_readv) {
    std::error_code ignored;
    const std::string source = std::filesystem::read_symlink(fmt::format("{}/fd/{}", thread, arguments[0]), ignored);
    if (source == our_pipe) return Awaited::our_input;
    return source.starts_with("pipe:") ? Awaited::its_family : Awaited::anything;
  }
  const bool on_a_child = call == SYS_wait4 || call == SYS_waitid || call == SYS_rt_sigsuspend ||
                          (call == SYS_rt_sigtimedwait && arguments[2] == 0);
  const bool on_a_thread = call == SYS_futex && arguments[3] == 0 && (arguments[1] & FUTEX_PRIVATE_FLAG) != 0;
  return on_a_child || on_a_thread ? Awaited::its_family : Awaited::anything;
}

}  // namespace

Activity activity_of(const Process& process) {
  if (TaskStatus(fmt::format("/proc/{}", process.id())).state == 'R') return {Activity::State::running};
  const std::string our_pipe = fmt::format("pipe:[{}]", process.input.is_open() ? process.input.status().st_ino : 0);
  bool reads = false;
  bool may_wake = false;
  uint64_t switches = 0;
  for (const int member : family_of(process.id())) {
    for (const int id : numbered_entries(fmt::format("/proc/{}/task", member))) {
      const std::string thread = fmt::format("/proc/{}/task/{}", member, id);
      const char state = TaskStatus(thread).state;
      if (state == 'R' || state == 'D') return {Activity::State::running};
      if (state == 'Z') continue;
      const Awaited awaited = state == 'S' ? awaited_by(thread, our_pipe) : Awaited::anything;
      reads |= awaited == Awaited::our_input;
      may_wake |= awaited == Awaited::anything;
      switches += switches_of(thread);
    }
  }
  return {reads && !may_wake ? Activity::State::wants_input : Activity::State::asleep, switches};
}

}  // namespace rookery
