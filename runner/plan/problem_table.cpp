#include "runner/plan/problem_table.hpp"

#include "core/steps.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"

namespace rookery {
namespace {

constexpr double largest = 1e300;

/// A number for each variable, or one for all.
struct PerVariable {
  void read(const toml::node& node, const char* what, double least) {
    is_list = node.is_array();
    for (const std::string& text : texts_of(node)) numbers.push_back(parse_real_within(what, text, least, largest));
  }
  std::vector<double> spread(size_t dimension, const char* key) const {
    if (is_list && numbers.size() != dimension)
      refuse("{} has {} for {}; give one for each, or one without brackets for all", key,
             counted(numbers.size(), "number"), counted(dimension, "variable"));
    return is_list ? numbers : std::vector<double>(dimension, numbers.empty() ? 0 : numbers.front());
  }

  std::vector<double> numbers;
  bool is_list = false;
};

std::vector<double> steps_within(const Box& box, const PerVariable& given, const std::vector<uint64_t>& integers) {
  if (given.numbers.empty() && integers.empty()) return {};
  std::vector<double> steps = given.spread(box.dimension(), "steps");
  for (const uint64_t variable : integers) {
    if (variable > steps.size())
      refuse("integers names variable {}, but there are {}; count from 1", variable, steps.size());
    steps[variable - 1] = 1;
  }
  check_steps(box, steps);
  return steps;
}

std::vector<std::string> existing_files(const toml::node& node, const std::string& sweep_path) {
  std::vector<std::string> paths;
  for (const std::string& name : texts_of(node))
    paths.push_back(real_path(File::to_read(beside(sweep_path, name)).name()));
  return paths;
}

}  // namespace

CommandProblem read_problem_table(const toml::node& table, const std::string& path) {
  std::string name;
  std::vector<std::string> command;
  std::vector<std::string> files;
  PerVariable lower;
  PerVariable upper;
  PerVariable steps;
  std::vector<uint64_t> integers;
  size_t dimension = 0;
  size_t constraints = 0;
  bool maximise = false;
  double optimum = not_a_number;
  double timeout = 600;
  using Node = const toml::node&;
  read_fields(
      table,
      {{"name", [&](Node node) { name = lower_case(scalar_text(node)); }},
       {"command",
        [&](Node node) {
          if (!node.is_array())
            refuse("no shell is used; write the command as a list, as in [\"python3\", \"wing.py\"]");
          command = texts_of(node);
        }},
       {"files", [&](Node node) { files = existing_files(node, path); }},
       {"lower", [&](Node node) { lower.read(node, "lower bound", -largest); }},
       {"upper", [&](Node node) { upper.read(node, "upper bound", -largest); }},
       {"steps", [&](Node node) { steps.read(node, "step", 0); }},
       {"integers",
        [&](Node node) {
          integers =
              parse_ranges("variable number", join(texts_of(node), ","), 1, largest_dimension, largest_dimension);
        }},
       {"dimension",
        [&](Node node) { dimension = parse_count_within("dimension", scalar_text(node), 1, largest_dimension); }},
       {"constraints",
        [&](Node node) { constraints = parse_count_within("number of constraints", scalar_text(node), 0, 10'000); }},
       {"direction", [&](Node node) { maximise = parse_direction(scalar_text(node)) == "maximise"; }},
       {"optimum", [&](Node node) { optimum = parse_real_within("optimum", scalar_text(node), -largest, largest); }},
       {"timeout", [&](Node node) { timeout = parse_timeout(scalar_text(node)); }}});
  if (name.empty() || command.empty() || lower.numbers.empty() || upper.numbers.empty()) {
    refuse(
        "a [[problem]] needs a name, a command, and the bounds lower and upper; built-in ones go in problems = [...]");
  }
  if (dimension == 0 && !lower.is_list && !upper.is_list)
    refuse("{} has no dimension; add one, or list its bounds", in_quotes(name));
  if (dimension == 0) dimension = (lower.is_list ? lower : upper).numbers.size();
  if (dimension > largest_dimension)
    refuse("{} has more than the limit of {} variables", in_quotes(name), largest_dimension);
  const Box box(lower.spread(dimension, "lower"), upper.spread(dimension, "upper"));
  return {name,
          command,
          real_path(beside(path, ".")),
          {.box = box,
           .optimum = optimum,
           .maximise = maximise,
           .constraints = constraints,
           .steps = steps_within(box, steps, integers)},
          timeout,
          files};
}

}  // namespace rookery
