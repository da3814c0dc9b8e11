#include "runner/plan/program_fields.hpp"

#include <filesystem>

#include "runner/support/file.hpp"

namespace rookery {
namespace {

/// A link keeps its own name, by which MATLAB calls it.
std::string in_real_folder(const std::string& path) {
  return real_path(beside(path, ".")) + "/" + std::filesystem::path(path).filename().string();
}

}  // namespace

std::vector<std::string> read_command(const toml::node& node) {
  if (!node.is_array()) refuse("no shell is used; write the command as a list, as in [\"python3\", \"wing.py\"]");
  return texts_of(node);
}

void add_files_of(const std::string& name, const std::string& folder, std::vector<std::string>& files) {
  namespace fs = std::filesystem;
  const fs::path path = (fs::path(folder) / name).lexically_normal();
  std::error_code error;
  if (!fs::is_directory(path, error)) {
    files.push_back(File::to_read(path).name());
    return;
  }
  if (fs::equivalent(path, folder, error))
    refuse("the sweep file's own folder changes as results arrive; list the files in it, or a folder below it");
  for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end; entry.increment(error)) {
    if (std::error_code ignored; entry->is_regular_file(ignored)) files.push_back(entry->path());
  }
  if (error) refuse("cannot read the folder {}: {}", path.string(), error.message());
}

void MatlabFields::add_to(Fields& fields, const std::string& sweep_path) {
  fields.emplace_back("matlab", [this, sweep_path](const toml::node& node) {
    const std::string name = scalar_text(node);
    if (!name.ends_with(".m")) refuse("{} is not a function file; give its path, with the .m", in_quotes(name));
    function_.path = in_real_folder(File::to_read(beside(sweep_path, name)).name());
    if (!is_matlab_name(function_.name())) {
      refuse("MATLAB cannot call {}; name the file with a letter, and then letters, digits and _",
             in_quotes(function_.name() + ".m"));
    }
  });
  fields.emplace_back("engine", [this, sweep_path](const toml::node& node) {
    const std::string name = scalar_text(node);
    const bool is_path = name.find('/') != std::string::npos;
    function_.engine = is_path ? in_real_folder(beside(sweep_path, name)) : lower_case(name);
    if (!is_path && !function_.engine.starts_with("matlab") && !function_.engine.starts_with("octave"))
      refuse("the engine cannot be {}; allowed: matlab, octave, or the path of either", in_quotes(name));
  });
}

std::optional<MatlabFunction> MatlabFields::function() const {
  if (!function_.path.empty()) return function_;
  if (!function_.engine.empty()) refuse("engine belongs to a MATLAB function; add matlab = \"FILE.m\", or remove it");
  return std::nullopt;
}

}  // namespace rookery
