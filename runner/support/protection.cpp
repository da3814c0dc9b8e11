#include "runner/support/protection.hpp"

#include <fcntl.h>
#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <optional>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// What `fetch(buffer, size)` gives, in the manner of getxattr.
std::optional<std::string> fetched(const auto& fetch) {
  std::string bytes(XATTR_SIZE_MAX, '\0');
  const ssize_t size = fetch(bytes.data(), bytes.size());
  if (size < 0) return std::nullopt;
  bytes.resize(size);
  return bytes;
}

bool copy_extended_attribute(const std::string& model, const File& file, const char* name) {
  const int descriptor = file.descriptor();
  const auto wanted = fetched([&](char* to, size_t size) { return ::getxattr(model.c_str(), name, to, size); });
  if (!wanted && errno != ENODATA && errno != ENOTSUP) return false;
  if (wanted == fetched([&](char* to, size_t size) { return ::fgetxattr(descriptor, name, to, size); })) return true;
  return (wanted ? ::fsetxattr(descriptor, name, wanted->data(), wanted->size(), 0)
                 : ::fremovexattr(descriptor, name)) == 0;
}

/// A plain write drops or renews these too.
bool vouches_for_content(std::string_view name) {
  return name == "security.capability" || name == "security.ima" || name == "security.evm";
}

}  // namespace

void require_writable(const std::string& path) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0) return;
  if (S_ISDIR(status.st_mode)) refuse("{} is a folder; name a file", path);
  if (S_ISREG(status.st_mode) && !File(path, O_WRONLY).is_open() && errno != ESTALE) {
    refuse("cannot write {}: {}. Make it writable, or choose another name", path, std::strerror(errno));
  }
}

std::string copy_protection(const std::string& model, const File& file) {
  constexpr const char* access_list = "system.posix_acl_access";
  struct stat wanted{};
  if (::stat(model.c_str(), &wanted) != 0) fail_with_errno("cannot examine " + model);
  const struct stat given = file.status();
  const int descriptor = file.descriptor();
  if (given.st_uid != wanted.st_uid && ::fchown(descriptor, wanted.st_uid, given.st_gid) != 0) return "its owner";
  if (given.st_gid != wanted.st_gid && ::fchown(descriptor, wanted.st_uid, wanted.st_gid) != 0) return "its group";

  const std::string names =
      fetched([&](char* to, size_t size) { return ::listxattr(model.c_str(), to, size); }).value_or("");
  for (const char* name = names.c_str(); name < names.c_str() + names.size(); name += std::strlen(name) + 1) {
    if (vouches_for_content(name) || std::string_view(name) == access_list) continue;
    if (!copy_extended_attribute(model, file, name)) return "its extended attribute " + printable(name);
  }
  // Also where the model has none, since a new file inherits its folder's default list.
  if (!copy_extended_attribute(model, file, access_list)) return "its access control list";
  const bool has_mode = file.status().st_mode == wanted.st_mode || ::fchmod(descriptor, wanted.st_mode) == 0;
  return has_mode ? "" : "its mode";
}

std::string prepare_successor(const std::string& path, const File& successor) {
  if (struct statx status{}; ::statx(AT_FDCWD, path.c_str(), 0, STATX_NLINK, &status) == 0) {
    if (status.stx_nlink > 1) return "its other hard links would keep the old content";
    if ((status.stx_attributes & STATX_ATTR_MOUNT_ROOT) != 0) return "it is mounted by itself, without its folder";
  }
  const std::string lost = copy_protection(path, successor);
  return lost.empty() ? "" : "it would lose " + lost;
}

}  // namespace rookery
