#include "runner/plan/algorithm_table.hpp"

#include <algorithm>

#include "runner/plan/limits.hpp"
#include "runner/plan/program_fields.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/escape.hpp"
#include "runner/support/file.hpp"

namespace rookery {
namespace {

/// A number is never held to whole values, since `F = 1` says nothing against 0.5.
Parameter read_parameter(const std::string& name, const toml::node& value) {
  constexpr double any = std::numeric_limits<double>::max();
  if (!is_matlab_name(name) || lower_case(name) == "label" || lower_case(name) == "name")
    refuse("{} cannot name a parameter; use a letter, and then letters, digits and _, but not name or label",
           in_quotes(name));
  if (value.is_string()) return text_parameter(name, scalar_text(value), "");
  if (value.is_boolean()) return flag_parameter(name, value.value_or(false), "");
  if (!value.is_number()) {
    refuse(
        "the default of {0} must be a number, a text, true or false; a grid goes in algorithms = "
        "[{{name = \"...\", {0} = [1, 2]}}]",
        name);
  }
  return real_parameter(name, parse_real_within(name, scalar_text(value), -any, any), {-any, any}, "");
}

std::vector<Parameter> read_parameters(const toml::node& node) {
  if (!node.is_table()) refuse("write the parameters with their defaults, as in {{N = 30, F = 0.5}}");
  std::vector<Parameter> parameters;
  for (const auto& [key, value] : *node.as_table()) parameters.push_back(read_parameter(std::string(key.str()), value));
  return parameters;
}

EvaluationsPerIteration parse_evaluations_per_iteration(const std::string& text) {
  std::string terms = lower_case(text);
  std::erase(terms, ' ');
  EvaluationsPerIteration sum{0, 0};
  for (std::string term : split(terms, '+')) {
    const bool is_per_member = term.ends_with('n');
    if (is_per_member) term = term == "n" ? "1" : term.substr(0, term.size() - (term.ends_with("*n") ? 2 : 1));
    const double number = parse_real(term).value_or(0);
    if (!(number >= 1e-3 && number <= 1e9))
      refuse("evaluations_per_iteration cannot be {}; write it as \"2N\", \"N+1\" or 50", in_quotes(text));
    (is_per_member ? sum.per_member : sum.fixed) += number;
  }
  return sum;
}

/// Gives a MATLAB function the usual call and its N, and checks that every parameter reaches it.
void complete_call(ProgramAlgorithm& algorithm, const MatlabFunction& function) {
  if (algorithm.call.empty()) algorithm.call = function.name() + "(N, T, lb, ub, dim, fobj)";
  const std::vector<std::string> words = matlab_words(algorithm.call);
  const auto passes = [&](std::string_view name) { return std::ranges::count(words, name) > 0; };
  if (!passes("fobj"))
    refuse("the call does not pass fobj, the objective; write it as \"{}(fobj, ...)\"", function.name());
  const bool needs_population = passes("N") || (passes("T") && algorithm.evaluations_per_iteration.per_member > 0);
  std::vector<Parameter>& parameters = algorithm.parameters;
  if (needs_population && std::ranges::none_of(parameters, [](const auto& each) { return each.name.words == "N"; })) {
    if (!passes("N"))
      refuse("the call passes T but not N; call the population N, or set evaluations_per_iteration to a number");
    parameters.push_back(real_parameter("N", 30, {}, ""));
  }
  for (Parameter& parameter : parameters) {
    const std::string name(parameter.name.words);
    if (std::ranges::count(split("lb ub dim fobj budget", ' '), name) > 0 || name == function.name())
      refuse("{} has a meaning in the call already; give the parameter another name", name);
    if (!passes(name) && !(name == "N" && needs_population)) {
      refuse(
          "the parameter {0} does not reach the function; pass it, as in call = \"{1}(N, T, lb, ub, dim, fobj, {0})\"",
          name, function.name());
    }
    if (name != "N" && name != "T") continue;
    const uint64_t most = name == "N" ? largest_population : limits::budget;
    parameter = integer_parameter(name, parse_count_within(name, parameter.spell_default(), 1, most), {1, real(most)},
                                  name == "N" ? "Population size" : "Iterations");
  }
}

ProgramAlgorithm read_algorithm_table(const toml::node& table, const std::string& path) {
  ProgramAlgorithm algorithm;
  algorithm.folder = real_path(beside(path, "."));
  std::optional<bool> shows_output;
  bool has_matlab_keys = false;
  const auto for_matlab = [&](const toml::node& node) {
    has_matlab_keys = true;
    return std::string(trim(scalar_text(node)));
  };
  using Node = const toml::node&;
  Fields fields = {
      {"name", [&](Node node) { algorithm.name = lower_case(scalar_text(node)); }},
      {"command", [&](Node node) { algorithm.command = read_command(node); }},
      {"parameters", [&](Node node) { algorithm.parameters = read_parameters(node); }},
      {"files",
       [&](Node node) {
         for (const std::string& name : texts_of(node)) add_files_of(name, algorithm.folder, algorithm.files);
       }},
      {"timeout", [&](Node node) { algorithm.timeout = parse_timeout(scalar_text(node)); }},
      {"show_output",
       [&](Node node) { shows_output = flag_parameter("show_output", false, "").parse(scalar_text(node)) != 0; }},
      {"call", [&](Node node) { algorithm.call = for_matlab(node); }},
      {"evaluations_per_iteration",
       [&](Node node) { algorithm.evaluations_per_iteration = parse_evaluations_per_iteration(for_matlab(node)); }},
      {"points", [&](Node node) {
         algorithm.points = lower_case(for_matlab(node));
         if (algorithm.points != "rows" && algorithm.points != "columns")
           refuse("points cannot be {}; allowed: rows, columns", in_quotes(algorithm.points));
       }}};
  MatlabFields matlab;
  matlab.add_to(fields, path);
  read_fields(table, fields);
  algorithm.matlab = matlab.function();
  if (algorithm.name.empty() || algorithm.command.empty() != algorithm.matlab.has_value())
    refuse("an [[algorithm]] needs a name, and either matlab or command; built-in ones go in algorithms = [...]");
  if (has_matlab_keys && !algorithm.matlab)
    refuse("call, evaluations_per_iteration and points belong to a MATLAB function; remove them");
  algorithm.shows_output = shows_output.value_or(!algorithm.matlab);
  if (algorithm.matlab) complete_call(algorithm, *algorithm.matlab);
  return algorithm;
}

std::string spell_default_in_toml(const Parameter& parameter) {
  if (parameter.kind == Parameter::Kind::text) return toml_string(parameter.default_text);
  if (parameter.kind == Parameter::Kind::flag) return parameter.default_value != 0 ? "true" : "false";
  return parameter.spell_default();
}

}  // namespace

std::vector<ProgramAlgorithm> read_algorithm_tables(const toml::node& tables, const std::string& path) {
  if (!tables.is_table() && !tables.is_array_of_tables())
    refuse("write algorithms = [...] to choose algorithms, or [[algorithm]] to define one");
  if (items_of(tables).size() > limits::own_algorithms)
    refuse("there are more than the limit of {} algorithms; split the sweep", limits::own_algorithms);
  std::vector<ProgramAlgorithm> algorithms;
  for (const toml::node* table : items_of(tables))
    at_node(*table, [&] { algorithms.push_back(read_algorithm_table(*table, path)); });
  return algorithms;
}

std::string spell_algorithm_table(const ProgramAlgorithm& algorithm) {
  std::vector<std::string> items;
  for (const Parameter& parameter : algorithm.parameters)
    items.push_back(fmt::format("{} = {}", parameter.name.words, spell_default_in_toml(parameter)));
  std::string text =
      fmt::format("[[algorithm]]\nname = {}\nparameters = {{{}}}\n", toml_string(algorithm.name), join(items));
  if (!algorithm.matlab) {
    items.clear();
    std::ranges::transform(algorithm.command, std::back_inserter(items), toml_string);
    return text + fmt::format("command = [{}]\n", join(items));
  }
  text +=
      fmt::format("matlab = {}\ncall = {}\nevaluations_per_iteration = \"{}\"\n", toml_string(algorithm.matlab->path),
                  toml_string(algorithm.call), algorithm.evaluations_per_iteration.spell());
  if (!algorithm.matlab->engine.empty()) text += fmt::format("engine = {}\n", toml_string(algorithm.matlab->engine));
  if (!algorithm.points.empty()) text += fmt::format("points = \"{}\"\n", algorithm.points);
  return text;
}

}  // namespace rookery
