#pragma once

#include "runner/commands/output.hpp"

namespace rookery::commands {

struct RenameOptions {
  enum class Kind : std::uint8_t { algorithm, problem };

  std::string archive;
  Kind kind;
  std::string old_name;  ///< An algorithm's bare name stands for its variants, which keep their settings in the label.
  std::string new_name;
  bool locks = true;
};

Output rename(const RenameOptions& options, const Monitor& monitor);

}  // namespace rookery::commands
