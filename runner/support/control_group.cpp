#include "runner/support/control_group.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <vector>

#include "core/text.hpp"

namespace rookery {
namespace {

using Path = std::filesystem::path;

std::vector<std::vector<std::string>> fields_by_line(const Path& path, char separator) {
  std::vector<std::vector<std::string>> lines;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) lines.push_back(split(line, separator));
  return lines;
}

/// Infinite for a missing file, and for "max" and -1, which mean no limit.
double limit_in(const Path& file, size_t field = 0) {
  const auto lines = fields_by_line(file, ' ');
  const double limit = !lines.empty() && field < lines[0].size() ? parse_real(lines[0][field]).value_or(0) : 0;
  return limit > 0 ? limit : infinity;
}

/// mountinfo writes blanks and backslashes in octal.
Path unescaped(std::string text) {
  for (size_t at = text.find('\\'); at != std::string::npos && at + 3 < text.size(); at = text.find('\\', at + 1))
    text.replace(at, 4, 1, static_cast<char>(std::strtol(text.substr(at + 1, 3).c_str(), nullptr, 8)));
  return text;
}

/// The folders from each mount of a hierarchy down to `group`. Version 2 has no named controller.
std::vector<Path> folders_down_to(const Path& group, const std::string& controller, const Path& process) {
  std::vector<Path> folders;
  for (const auto& mount : fields_by_line(process / "mountinfo", ' ')) {
    const auto dash = std::ranges::find(mount, "-");
    if (dash - mount.begin() < 6 || mount.end() - dash < 4) continue;
    const bool fits = controller.empty()
                          ? dash[1] == "cgroup2"
                          : dash[1] == "cgroup" && std::ranges::count(split(dash[3], ','), controller) > 0;
    // A container may see only a branch of the hierarchy.
    const Path below = group.lexically_relative(unescaped(mount[3]));
    if (!fits || below.empty() || *below.begin() == "..") continue;
    folders.push_back(unescaped(mount[4]));
    for (const Path& step : below) folders.push_back(folders.back() / step);
  }
  return folders;
}

}  // namespace

ControlGroupLimits control_group_limits(const std::string& process) {
  ControlGroupLimits least;
  const auto take_quota = [&](double time, double period) {
    if (period < infinity) least.cores = std::min(least.cores, time / period);
  };
  for (const auto& line : fields_by_line(Path(process) / "cgroup", ':')) {
    if (line.size() < 3) continue;
    const Path group = join({line.begin() + 2, line.end()}, ":");
    for (const Path& folder : folders_down_to(group, split(line[1], ',').front(), process)) {
      least.bytes =
          std::min({least.bytes, limit_in(folder / "memory.max"), limit_in(folder / "memory.limit_in_bytes")});
      take_quota(limit_in(folder / "cpu.max"), limit_in(folder / "cpu.max", 1));
      take_quota(limit_in(folder / "cpu.cfs_quota_us"), limit_in(folder / "cpu.cfs_period_us"));
    }
  }
  return least;
}

}  // namespace rookery
