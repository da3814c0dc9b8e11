#include "runner/plan/problem_table.hpp"

#include <algorithm>

#include "core/steps.hpp"
#include "runner/external/matlab_engine.hpp"
#include "runner/plan/program_fields.hpp"
#include "runner/plan/program_keys.hpp"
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

std::vector<uint64_t> variables_of(const toml::node& node) {
  return parse_ranges("variable number", join(texts_of(node), ","), 1, largest_dimension, largest_dimension);
}

/// The keys that say what is optimised.
struct SpaceKeys {
  Fields fields() {
    using Node = const toml::node&;
    return {
        {"lower", [this](Node node) { lower.read(node, "lower bound", -largest); }},
        {"upper", [this](Node node) { upper.read(node, "upper bound", -largest); }},
        {"steps", [this](Node node) { steps.read(node, "step", 0); }},
        {"integers", [this](Node node) { integers = variables_of(node); }},
        {"log", [this](Node node) { logarithmic = variables_of(node); }},
        {"dimension",
         [this](Node node) { dimension = parse_count_within("dimension", scalar_text(node), 1, largest_dimension); }},
        {"constraints",
         [this](Node node) {
           constraints = parse_count_within("number of constraints", scalar_text(node), 0, 10'000);
         }},
        {"equalities",
         [this](Node node) { equalities = parse_count_within("number of equalities", scalar_text(node), 0, 10'000); }},
        {"tolerance", [this](Node node) { tolerance = parse_real_within("tolerance", scalar_text(node), 0, largest); }},
        {"equality_tolerance",
         [this](Node node) {
           equality_tolerance = parse_real_within("equality_tolerance", scalar_text(node), 0, largest);
         }},
        {"direction", [this](Node node) { maximise = parse_direction(scalar_text(node)) == "maximise"; }},
        {"optimum",
         [this](Node node) { optimum = parse_real_within("optimum", scalar_text(node), -largest, largest); }}};
  }

  ProblemInfo info(const std::string& name) const {
    if (dimension == 0 && !lower.is_list && !upper.is_list)
      refuse("{} has no dimension; add one, or list its bounds", in_quotes(name));
    const size_t size = dimension != 0 ? dimension : (lower.is_list ? lower : upper).numbers.size();
    if (size > largest_dimension)
      refuse("{} has more than the limit of {} variables", in_quotes(name), largest_dimension);
    const Box box(lower.spread(size, "lower"), upper.spread(size, "upper"));
    for (const uint64_t variable : logarithmic) {
      if (variable > size) refuse("log names variable {}, but there are {}; count from 1", variable, size);
      if (box.lower()[variable - 1] <= 0) {
        refuse("variable {} is logarithmic and has the lower bound {}; give one above 0", variable,
               format_real(box.lower()[variable - 1]));
      }
    }
    if (tolerance && constraints == 0)
      refuse("tolerance is for inequalities, and there are none; add constraints, or write equality_tolerance");
    if (equality_tolerance && equalities == 0) refuse("equality_tolerance is set without equalities; add their number");
    return {.box = box,
            .optimum = optimum,
            .maximise = maximise,
            .constraints = constraints,
            .steps = steps_within(box, steps, integers),
            .equalities = equalities,
            .tolerance = tolerance.value_or(feasibility_tolerance),
            .equality_tolerance = equality_tolerance.value_or(usual_equality_tolerance)};
  }

  PerVariable lower, upper, steps;
  std::vector<uint64_t> integers, logarithmic;
  size_t dimension = 0;
  size_t constraints = 0, equalities = 0;
  std::optional<double> tolerance, equality_tolerance;
  bool maximise = false;
  double optimum = not_a_number;
};

void refuse_keys_of_commands(const toml::node& table) {
  const auto keys = split("input input_file output_file template exit_codes marker ignore skip_lines own_folder", ' ');
  for (const auto& [key, value] : *table.as_table()) {
    if (std::ranges::count(keys, lower_case(key.str())) > 0)
      refuse("{} is for a command, and not for a MATLAB function; remove it", key.str());
  }
}

}  // namespace

CommandProblem read_problem_table(const toml::node& table, const std::string& path) {
  constexpr double usual_timeout = 600;
  CommandProblem problem{"", {}, real_path(beside(path, ".")), {.box = Box(1, 0, 0)}, usual_timeout};
  SpaceKeys space;
  ProgramKeys program(problem);
  Fields fields = {{"name", [&](const toml::node& node) { problem.name = lower_case(scalar_text(node)); }}};
  for (const Fields& more : {space.fields(), program.fields()}) fields.insert(fields.end(), more.begin(), more.end());
  MatlabFields matlab;
  matlab.add_to(fields, path);
  read_fields(table, fields);
  const std::optional<MatlabFunction> function = matlab.function();
  if (problem.name.empty() || problem.command.empty() != function.has_value() || space.lower.numbers.empty() ||
      space.upper.numbers.empty()) {
    refuse(
        "a [[problem]] needs a name, a command or else matlab, and the bounds lower and upper; built-in ones go in "
        "problems = [...]");
  }
  problem.info = space.info(problem.name);
  problem.logarithmic = space.logarithmic;
  if (function) {
    refuse_keys_of_commands(table);
    problem.matlab = std::make_shared<const MatlabProgram>(*function, "", problem.files);
  }
  program.complete();
  return problem;
}

}  // namespace rookery
