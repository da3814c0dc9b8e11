#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/monitor.hpp"

namespace rookery::cli {

struct Option {
  const char* names;  ///< "algorithms,a", or only the long name.
  const char* value;  ///< What the help calls its value; null for a switch.
  const char* help;
};

/// A command line, parsed. Options are asked for by their long names.
class Arguments {
 public:
  bool has(const std::string& option) const { return options.contains(option); }
  /// Refuses an option that was given twice.
  std::optional<std::string> value(const std::string& option) const;
  /// Refuses an option that was not given.
  std::string required(const std::string& option) const;
  /// Its values joined by commas: `-a csa -a de` is `-a csa,de`.
  std::optional<std::string> list(const std::string& option) const;
  /// Its values as they were given.
  std::vector<std::string> each(const std::string& option) const;

  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>> options;
};

/// The exit statuses.
enum Status : std::uint8_t { done = 0, failed = 1, bad_input = 2, interrupted = 130 };

struct Command {
  const char* name;
  const char* operands;  ///< As the usage line shows them.
  size_t fewest_operands;
  size_t most_operands;
  const char* summary;
  std::vector<Option> options;
  const char* details;  ///< The end of its help, with examples.
  Status (*run)(const Arguments& arguments, const Monitor& monitor);
};

Arguments parse_arguments(const Command& command, const std::vector<std::string>& words);
std::string help_for(const Command& command);

}  // namespace rookery::cli
