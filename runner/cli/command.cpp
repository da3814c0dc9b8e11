#include "runner/cli/command.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <sstream>

#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

namespace po = boost::program_options;

po::options_description describe(const Command& command) {
  po::options_description description("Options", 110);
  for (const Option& option : command.options) {
    if (option.value == nullptr) {
      description.add_options()(option.names, option.help);
    } else {
      description.add_options()(option.names, po::value<std::string>()->value_name(option.value), option.help);
    }
  }
  description.add_options()("plugin", po::value<std::string>()->value_name("FILE"),
                            "Load a C++ plug-in or a Python file; it may be repeated");
  description.add_options()("help,h", "Show this help");
  return description;
}

}  // namespace

std::optional<std::string> Arguments::value(const std::string& option) const {
  if (has(option) && options.at(option).size() > 1) refuse("--{} is given twice; keep one", option);
  return list(option);
}

std::string Arguments::required(const std::string& option) const {
  const auto given = value(option);
  if (!given) refuse("--{} is missing; add it (--help has examples)", option);
  return *given;
}

std::optional<std::string> Arguments::list(const std::string& option) const {
  if (!has(option)) return std::nullopt;
  return join(options.at(option), ",");
}

std::vector<std::string> Arguments::each(const std::string& option) const {
  return has(option) ? options.at(option) : std::vector<std::string>{};
}

Arguments parse_arguments(const Command& command, const std::vector<std::string>& words) {
  const po::options_description description = describe(command);
  // No abbreviations: a later option would make a script's abbreviation ambiguous.
  const int style = po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
  Arguments arguments;
  try {
    for (const po::option& option : po::command_line_parser(words).options(description).style(style).run().options) {
      const std::string value = option.value.empty() ? "" : option.value.front();
      if (!option.string_key.empty() && value.starts_with("--"))
        refuse("--{} needs a value before {}", option.string_key, value);
      (option.string_key.empty() ? arguments.operands : arguments.options[option.string_key]).push_back(value);
    }
  } catch (const po::unknown_option& error) {
    std::vector<std::string> known;
    for (const auto& option : description.options()) known.push_back("--" + option->long_name());
    refuse_unknown("option", error.get_option_name(), known);
  } catch (const po::error& error) {
    refuse("{}; see `rookery {} --help`", error.what(), command.name);
  }
  if (arguments.has("help")) return arguments;
  if (arguments.operands.size() > command.most_operands) {
    refuse("{} is one word too many; join lists with commas and no blanks. Usage: rookery {} {}",
           in_quotes(arguments.operands[command.most_operands]), command.name, command.operands);
  }
  if (arguments.operands.size() < command.fewest_operands) {
    refuse("something is missing. Usage: rookery {} {}", command.name, command.operands);
  }
  return arguments;
}

std::string help_for(const Command& command) {
  std::ostringstream options;
  options << describe(command);
  return fmt::format("{}.\n\nUsage: rookery {} {}\n\n{}{}", command.summary, command.name, command.operands,
                     options.str(), command.details);
}

}  // namespace rookery::cli
