#include "runner/archive/claim.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <random>
#include <thread>
#include <tuple>

#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/ticker.hpp"

namespace rookery {
namespace {

constexpr std::chrono::milliseconds beat_period{500};
constexpr int beats_of_patience = 8;

std::string first_line_of(const std::string& path) {
  std::string line;
  std::getline(std::ifstream(path), line);
  return line;
}

/// Equal for two processes only if a process id means the same to both.
std::string process_space() {
  std::array<char, 256> host{};
  ::gethostname(host.data(), host.size() - 1);
  std::error_code ignored;
  const std::string space = host.data() + first_line_of("/proc/sys/kernel/random/boot_id") +
                            std::filesystem::read_symlink("/proc/self/ns/pid", ignored).string();
  return fmt::format("{:x}", std::hash<std::string>{}(space));
}

/// When a process started, which tells it from a later one with its id; "ended"; or "unknown".
std::string start_of_process(uint64_t id) {
  constexpr size_t start_field = 19;
  const std::string line = first_line_of(fmt::format("/proc/{}/stat", id));
  const std::vector<std::string> fields = split(trim(std::string_view(line).substr(line.rfind(')') + 1)), ' ');
  if (fields.size() > start_field) return fields[0] == "Z" ? "ended" : fields[start_field];
  return ::kill(static_cast<pid_t>(id), 0) != 0 && errno == ESRCH ? "ended" : "unknown";
}

bool holder_is_alive(const std::filesystem::path& claim) {
  const std::vector<std::string> parts = split(claim.filename().string(), '-');
  if (parts.size() == 4 && parts[0] == process_space() && parts[2] != "unknown") {
    const std::string start = start_of_process(parse_count(parts[1]).value_or(0));
    if (start != "unknown") return start == parts[2];
  }
  // Clocks differ between nodes, so only a change shows life. Opening the file gets past NFS's caches.
  const std::string first = first_line_of(claim / "beat");
  for (int wait = 0; wait < beats_of_patience && path_exists(claim); ++wait) {
    std::this_thread::sleep_for(beat_period);
    if (first_line_of(claim / "beat") != first) return path_exists(claim);
  }
  return false;
}

/// The folder is the archive's owner's, who must be able to clear it after a kill.
bool make_folder_for_owner(const std::string& folder, const std::string& archive) {
  struct stat model{};
  const bool has_model = ::stat(archive.c_str(), &model) == 0;
  if (::mkdir(folder.c_str(), has_model ? S_IRWXU : ACCESSPERMS) != 0) return false;
  if (has_model) std::ignore = ::lchown(folder.c_str(), model.st_uid, static_cast<gid_t>(-1));
  return true;
}

}  // namespace

void refuse_second_writer(const std::string& archive) {
  refuse("another process is writing {}; wait for it, or write another archive and merge the two", archive);
}

Claim::Claim(std::string archive)
    : archive_(std::move(archive)),
      all_(beside(archive_, "." + std::filesystem::path(archive_).filename().string() + ".lock")) {
  constexpr int attempts = 4;
  std::random_device chance;
  try {
    for (int attempt = 1;; ++attempt) {
      own_ = fmt::format("{}/{}-{}-{}-{:x}", all_, process_space(), ::getpid(), start_of_process(::getpid()), chance());
      enter();
      heart_ = std::make_unique<Ticker>(beat_period, [path = *this / "beat", count = uint64_t{0}]() mutable {
        const File beat(path, O_WRONLY | O_CREAT);
        if (beat.is_open()) ::dprintf(beat.descriptor(), "%s\n", std::to_string(++count).c_str());
      });
      if (clear_rivals()) return;
      if (attempt == attempts) refuse_second_writer(archive_);
      // Two that start together see each other. Both step back, and one comes again first.
      release();
      std::this_thread::sleep_for(std::chrono::milliseconds(chance() % 100));
    }
  } catch (...) {
    release();
    throw;
  }
}

Claim::~Claim() { release(); }

void Claim::enter() const {
  // A writer that is leaving may remove the outer folder between the two steps.
  for (int attempt = 0; attempt < 100; ++attempt) {
    if (!make_folder_for_owner(all_, archive_) && errno != EEXIST) break;
    if (make_folder_for_owner(own_, archive_)) return;
    if (errno == EACCES) refuse("another user is writing {}, or was killed at it; if so, remove {}", archive_, all_);
    if (errno != ENOENT && errno != ESTALE) break;
  }
  refuse("cannot write {}: {}. Choose an existing folder that you may write to", archive_, std::strerror(errno));
}

bool Claim::clear_rivals() const {
  for (const std::filesystem::path& rival : std::filesystem::directory_iterator(all_)) {
    if (rival == own_) continue;
    if (holder_is_alive(rival)) return false;
    // One step ends the claim, even if files in it are still open and NFS will not let them go.
    std::error_code error;
    const std::string ended = *this / rival.filename();
    std::filesystem::rename(rival, ended, error);
    if (error && error != std::errc::no_such_file_or_directory) {
      refuse("cannot clear {}, which a killed writer left: {}. Remove it", rival.string(), error.message());
    }
    std::filesystem::remove_all(ended, error);
  }
  return true;
}

void Claim::confirm() const {
  if (::access(own_.c_str(), F_OK) == 0) return;
  throw std::runtime_error(fmt::format("another process has taken over {} while this one stood still", archive_));
}

void Claim::release() {
  heart_.reset();
  if (own_.empty()) return;
  std::error_code ignored;
  std::filesystem::remove_all(std::exchange(own_, {}), ignored);
  ::rmdir(all_.c_str());
}

}  // namespace rookery
