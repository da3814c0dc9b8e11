#include "runner/support/scratch_folder.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "runner/support/streams.hpp"

namespace rookery {

/// A shell in a session of its own, which removes the folder once its input has a line or ends.
ScratchFolder::ScratchFolder() {
  int ends[2];
  if (::pipe2(ends, O_CLOEXEC) != 0) fail_with_errno("cannot make a working folder");
  const File from_us(ends[0], "a pipe");
  to_cleaner_ = File(ends[1], "a pipe");
  std::string words[] = {"sh", "-c",
                         R"(exec >/dev/null 2>&1; read -r line || sleep 0.2; rm -rf "$0" || )"
                         R"({ chmod -R u+rwx "$0"; rm -rf "$0"; })",
                         real_path(path())};
  char* const arguments[] = {words[0].data(), words[1].data(), words[2].data(), words[3].data(), nullptr};
  char* const no_variables[] = {nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  ::posix_spawn_file_actions_init(&actions);
  ::posix_spawn_file_actions_adddup2(&actions, from_us.descriptor(), STDIN_FILENO);
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
  if (::posix_spawn(&cleaner_, "/bin/sh", &actions, &attributes, arguments, no_variables) != 0) cleaner_ = -1;
  ::posix_spawnattr_destroy(&attributes);
  ::posix_spawn_file_actions_destroy(&actions);
}

ScratchFolder::~ScratchFolder() {
  if (cleaner_ < 0) return;
  write_without_signal(to_cleaner_.descriptor(), "\n");
  while (::waitpid(cleaner_, nullptr, 0) < 0 && errno == EINTR) continue;
}

}  // namespace rookery
