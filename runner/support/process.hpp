#pragma once

#include <optional>
#include <vector>

#include "runner/support/file.hpp"

namespace rookery {

/// The file that would be run for a program's name or path, seen from `folder`; nothing if there is none.
std::optional<std::string> find_program(const std::string& name, const std::string& folder = ".");

struct ProcessOptions {
  std::string folder = ".";
  /// Changes to our own environment: "NAME=value" sets a variable, and "NAME" removes it.
  std::vector<std::string> environment = {};
  /// Its stdout and stderr are ours, and its stdin is empty. Otherwise all three are pipes to us.
  bool shares_streams = false;
  /// It gets a socket to us, as the descriptor `channel_descriptor`.
  bool has_channel = false;
  /// In place of that it gets a pipe from us there, and a pipe to us as the next descriptor. Unlike a socket, these can
  /// be opened by name, which is all that some languages can do.
  bool has_pipes = false;
};

inline constexpr int channel_descriptor = 3;

/// A child process in a process group of its own, started without a shell. The whole group is killed at the end of
/// the scope and when this process dies, also by SIGKILL. The child is killed too if the thread that started it ends.
/// It is no part of an MPI job that this process belongs to.
class Process {
 public:
  Process(const std::vector<std::string>& command, const ProcessOptions& options);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// Waits up to that long. Gives "" for exit status 0, words for any other end, and nothing while it runs.
  std::optional<std::string> wait(double seconds) const;

  bool ends_within(double seconds) const noexcept;
  /// Nothing while it runs, or if a signal ended it.
  std::optional<int> exit_status() const;
  int id() const { return id_; }

  /// Our ends of its standard streams and of its socket or pipes, where it has them.
  File input, output, errors, channel, to_child, from_child;

 private:
  File lifeline_[2];
  int id_ = -1;
};

}  // namespace rookery
