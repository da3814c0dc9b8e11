#include "runner/support/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "runner/support/launcher_variables.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/streams.hpp"

namespace rookery {
namespace {

struct Pipe {
  Pipe() {
    int ends[2];
    if (::pipe2(ends, O_CLOEXEC) != 0) fail_with_errno("cannot start a program");
    reader = File(ends[0], "a pipe");
    writer = File(ends[1], "a pipe");
  }
  File reader, writer;
};

/// A child's descriptors 0 to 4. One that is not open is inherited.
using ChildEnds = std::array<File, channel_descriptor + 2>;

/// A copy that the child does not overwrite while it puts its descriptors in their places.
File out_of_the_way(const File& end) {
  File copy(::fcntl(end.descriptor(), F_DUPFD_CLOEXEC, channel_descriptor + 2), end.name());
  if (!copy.is_open()) fail_with_errno("cannot start a program");
  return copy;
}

ChildEnds connect(Process& process, const ProcessOptions& options) {
  ChildEnds ends;
  if (options.shares_streams) {
    ends[STDIN_FILENO] = File("/dev/null", O_RDONLY);
  } else {
    Pipe in;
    Pipe out;
    Pipe err;
    ends = {std::move(in.reader), std::move(out.writer), std::move(err.writer), {}, {}};
    process.input = std::move(in.writer);
    process.output = std::move(out.reader);
    process.errors = std::move(err.reader);
  }
  if (options.has_channel) {
    int pair[2];
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair) != 0) fail_with_errno("cannot start a program");
    process.channel = File(pair[0], "a socket");
    ends[channel_descriptor] = File(pair[1], "a socket");
  }
  if (options.has_pipes) {
    Pipe down;
    Pipe up;
    ends[channel_descriptor] = out_of_the_way(down.reader);
    ends[channel_descriptor + 1] = out_of_the_way(up.writer);
    process.to_child = std::move(down.writer);
    process.from_child = std::move(up.reader);
  }
  return ends;
}

std::vector<std::string> environment_with(const std::vector<std::string>& changes) {
  const auto name_of = [](std::string_view entry) { return entry.substr(0, entry.find('=')); };
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) entries.emplace_back(*entry);
  drop_launcher_variables(entries);
  for (const std::string& change : changes) {
    std::erase_if(entries, [&](const std::string& entry) { return name_of(entry) == name_of(change); });
    if (name_of(change) != change) entries.push_back(change);
  }
  return entries;
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  return pointers;
}

/// When one end of a pipe closes, the kernel signals the owner of the other. With SIGKILL as that signal and the
/// group as the owner of both ends, our death kills the child's own children too.
void tie_to_group(const File& end, pid_t group) {
  ::fcntl(end.descriptor(), F_SETOWN, -group);
  ::fcntl(end.descriptor(), F_SETSIG, SIGKILL);
  ::fcntl(end.descriptor(), F_SETFL, O_ASYNC);
}

}  // namespace

std::optional<std::string> find_program(const std::string& name, const std::string& folder) {
  const char* const search_path = std::getenv("PATH");
  std::vector<std::string> places = split(search_path != nullptr ? search_path : "/usr/bin:/bin", ':');
  if (name.find('/') != std::string::npos) places = {folder};
  for (const std::string& place : places) {
    // Links are not followed: a Python in a virtual environment is one.
    std::string path = name.starts_with('/') ? name : real_path(place.empty() ? "." : place) + "/" + name;
    struct stat status{};
    if (::stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) && ::access(path.c_str(), X_OK) == 0) return path;
  }
  return std::nullopt;
}

Process::Process(const std::vector<std::string>& command, const ProcessOptions& options) {
  const auto program = find_program(command.front(), options.folder);
  if (!program) throw std::runtime_error("there is no program " + in_quotes(command.front()));
  std::vector<std::string> words = command;
  words.front() = *program;
  std::vector<std::string> variables = environment_with(options.environment);
  const std::vector<char*> arguments = pointers_to(words);
  const std::vector<char*> environment = pointers_to(variables);

  reserve_standard_streams();
  Pipe lifeline;
  const ChildEnds ends = connect(*this, options);
  const pid_t parent = ::getpid();
  id_ = ::fork();
  if (id_ < 0) fail_with_errno("cannot start " + *program);
  if (id_ == 0) {
    // Other threads may hold locks, so only system calls are made from here on.
    ::setpgid(0, 0);
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    for (const int ignored : {SIGXFSZ, SIGPIPE}) ::signal(ignored, SIG_DFL);
    for (int number = 0; number < std::ssize(ends); ++number) {
      if (ends[number].is_open()) ::dup2(ends[number].descriptor(), number);
    }
    if (options.has_channel) ::fcntl(channel_descriptor, F_SETFD, 0);
    if (::getppid() == parent && ::chdir(options.folder.c_str()) == 0)
      ::execve(arguments[0], arguments.data(), environment.data());
    ::_exit(127);
  }
  ::setpgid(id_, id_);
  lifeline_[0] = std::move(lifeline.reader);
  lifeline_[1] = std::move(lifeline.writer);
  for (const File& end : lifeline_) tie_to_group(end, id_);
}

Process::~Process() {
  ::kill(-id_, SIGKILL);
  ::kill(id_, SIGKILL);
  while (::waitpid(id_, nullptr, 0) < 0 && errno == EINTR) continue;
}

// The child stays unreaped, so that its group's number cannot be given to another before the destructor's kill.
bool Process::ends_within(double seconds) const noexcept {
  const Stopwatch watch;
  siginfo_t end{};
  while (::waitid(P_PID, id_, &end, WEXITED | WNOHANG | WNOWAIT) == 0 && end.si_pid == 0) {
    if (watch.seconds() >= seconds) return false;
    ::usleep(watch.seconds() < 0.02 ? 200 : 5000);
  }
  return true;
}

std::optional<int> Process::exit_status() const {
  siginfo_t end{};
  ::waitid(P_PID, id_, &end, WEXITED | WNOHANG | WNOWAIT);
  return end.si_pid != 0 && end.si_code == CLD_EXITED ? std::optional(end.si_status) : std::nullopt;
}

std::optional<std::string> Process::wait(double seconds) const {
  if (!ends_within(seconds)) return std::nullopt;
  siginfo_t end{};
  ::waitid(P_PID, id_, &end, WEXITED | WNOHANG | WNOWAIT);
  if (end.si_code != CLD_EXITED)
    return fmt::format("was ended by signal {} ({})", end.si_status, ::strsignal(end.si_status));
  if (end.si_status == 127) return "could not be started, or exited with status 127";
  return end.si_status == 0 ? "" : fmt::format("exited with status {}", end.si_status);
}

}  // namespace rookery
