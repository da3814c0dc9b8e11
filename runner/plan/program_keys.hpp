#pragma once

#include "runner/external/command_problem.hpp"
#include "runner/plan/toml_fields.hpp"

namespace rookery {

/// The keys of a [[problem]] that say how its program is run and understood.
class ProgramKeys {
 public:
  /// The problem must have its folder.
  explicit ProgramKeys(CommandProblem& problem) : problem_(problem) {}

  /// These write to the problem.
  Fields fields();
  /// Once the problem has its bounds, refuses keys that do not go together, and fills in what they imply.
  void complete();

 private:
  void add_file(const std::string& name);
  void read_template(const std::string& name);
  void check_placeholders() const;

  CommandProblem& problem_;
  std::optional<Input> input_;
  std::optional<bool> own_folder_;
  bool has_exit_codes_ = false;
};

}  // namespace rookery
