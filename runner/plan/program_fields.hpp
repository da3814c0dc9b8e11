// The keys that [[algorithm]] and [[problem]] share. Paths are relative to the sweep file at `sweep_path`.
#pragma once

#include "runner/external/matlab_function.hpp"
#include "runner/plan/toml_fields.hpp"

namespace rookery {

std::vector<std::string> read_command(const toml::node& node);
/// An entry of `files`, seen from the sweep file's folder. A folder stands for all the files in it.
void add_files_of(const std::string& name, const std::string& folder, std::vector<std::string>& files);

/// Reads the keys `matlab` and `engine`.
class MatlabFields {
 public:
  /// The fields refer to this object.
  void add_to(Fields& fields, const std::string& sweep_path);
  /// Once the table is read. Nothing if it names no function.
  std::optional<MatlabFunction> function() const;

 private:
  MatlabFunction function_;
};

}  // namespace rookery
