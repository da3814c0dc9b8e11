// Preloaded, this makes a local folder behave like a network file system seen from one node:
// - flock succeeds whoever else holds the lock;
// - the host's name is $NODE;
// - reading a file that has been replaced or removed fails with ESTALE, as do the first $STALE_OPENS opens of an
// archive. The shell command $MEANWHILE runs just before call number $AT_CALL to $AT, which is "pread" or "rename".
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define NEXT(function) ((__typeof__(&function))dlsym(RTLD_NEXT, #function))

static const char* setting(const char* name) { return getenv(name) ? getenv(name) : ""; }

static int is_archive(const char* path) { return strlen(path) > 3 && strcmp(path + strlen(path) - 3, ".h5") == 0; }

static void before(const char* function) {
  static int calls;
  if (strcmp(setting("AT"), function) != 0 || ++calls != atoi(setting("AT_CALL"))) return;
  unsetenv("AT");
  if (system(setting("MEANWHILE")) != 0) abort();
}

int flock(int descriptor, int operation) { return 0; }

int gethostname(char* name, size_t size) { return snprintf(name, size, "%s", setting("NODE")) < 0; }

int open(const char* path, int flags, ...) {
  static int opens;
  va_list rest;
  va_start(rest, flags);
  const mode_t mode = flags & O_CREAT ? va_arg(rest, mode_t) : 0;
  va_end(rest);
  if (!is_archive(path) || ++opens > atoi(setting("STALE_OPENS"))) return NEXT(open)(path, flags, mode);
  errno = ESTALE;
  return -1;
}
int open64(const char* path, int flags, ...) __attribute__((alias("open")));

ssize_t pread(int descriptor, void* bytes, size_t count, off_t offset) {
  struct stat status;
  before("pread");
  if (fstat(descriptor, &status) != 0 || status.st_nlink > 0) return NEXT(pread)(descriptor, bytes, count, offset);
  errno = ESTALE;
  return -1;
}
ssize_t pread64(int descriptor, void* bytes, size_t count, off64_t offset) __attribute__((alias("pread")));

int rename(const char* from, const char* to) {
  if (is_archive(to)) before("rename");
  return NEXT(rename)(from, to);
}
