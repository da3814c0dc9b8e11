#include "runner/plan/catalog.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/registry.hpp"
#include "problems/registry.hpp"
#include "runner/external/fingerprint.hpp"
#include "runner/external/plugin_loader.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<std::string> names_of(const auto& items) {
  std::vector<std::string> names;
  for (const auto& item : items) names.push_back(item.name);
  return names;
}

auto* find_named(const auto& items, std::string_view name) {
  const std::string wanted = lower_case(name);
  const auto found = std::ranges::find_if(items, [&](const auto& item) { return item.name == wanted; });
  return found == items.end() ? nullptr : &*found;
}

/// The function of that name, or those of a range such as "f1-f5".
std::span<const Function> members(const Suite& suite, const std::string& name) {
  if (const Function* const function = find_named(suite.functions, name)) return {function, 1};
  const auto require = [&](const std::string& end) {
    const Function* const function = find_named(suite.functions, parse_count(end) ? "f" + end : end);
    if (function == nullptr) refuse_unknown("function of " + suite.name, end, names_of(suite.functions));
    return function;
  };
  const std::vector<std::string> ends = split(name, '-');
  const bool is_range =
      ends.size() == 2 && (suite.functions.front().name == "f1" || find_named(suite.functions, ends[0]) != nullptr);
  const Function* const first = require(is_range ? ends[0] : name);
  const Function* const last = is_range ? require(ends[1]) : first;
  if (first > last) refuse("the range {} runs backwards; write {}-{}", in_quotes(name), last->name, first->name);
  return {first, last + 1};
}

template <class Item>
Origin origin_in(const std::map<const Item*, Origin>& origins, const Item* item) {
  return origins.contains(item) ? origins.at(item) : Origin::built_in;
}

void check_name(std::string_view name) {
  if (name.empty() || name.size() > 64 ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") != std::string_view::npos) {
    refuse("{} cannot be a name; allowed: up to 64 lower-case letters, digits, - and _", in_quotes(name));
  }
}

void check_parameters(const std::vector<Parameter>& parameters) {
  for (const Parameter& parameter : parameters) {
    const std::string_view name = parameter.name.words;
    check_name(lower_case(name));
    const auto has_its_name = [&](const Parameter& other) { return other.name.words == name; };
    if (name.find('-') != std::string_view::npos || std::ranges::count_if(parameters, has_its_name) > 1) {
      refuse("the parameter {} has a hyphen, or is declared twice; rename it", name);
    }
    Settings({parameter}).set(name, parameter.spell_default());
  }
}

Settings settings_of(const std::vector<Parameter>& parameters, const Choice& choice) {
  Settings settings(parameters);
  for (const auto& [key, value] : choice.settings) settings.set(key, value);
  return settings;
}

}  // namespace

std::string ChosenFunction::id() const {
  return suite->name + (function->name.empty() ? "" : "/" + function->name) + options.changes();
}

Catalog::Catalog()
    : algorithms_(built_in_algorithms().begin(), built_in_algorithms().end()),
      suites_(built_in_suites().begin(), built_in_suites().end()) {
  simd::follow_environment();  // Every front end comes here before it evaluates anything.
}

void Catalog::add_algorithm(Algorithm algorithm) {
  check_name(algorithm.name);
  check_parameters(algorithm.parameters);
  if (find_algorithm(algorithm.name) != nullptr)
    refuse("there is an algorithm {} already; choose another name", algorithm.name);
  if (algorithm.run == nullptr) refuse("the algorithm {} has no function; set its .run", algorithm.name);
  algorithm.sourcing = Sourcing::own;
  complete_fingerprint(algorithm.fingerprint);
  algorithm_origins_[&algorithms_.emplace_back(std::move(algorithm))] = next_origin_;
}

void Catalog::add_problem(Function function) {
  check_name(function.name);
  check_parameters(function.options);
  if (find_named(suites_, function.name) != nullptr)
    refuse("there is a problem or suite {} already; choose another name", function.name);
  if (!function.make || !function.dimensions.allow(function.dimensions.usual)) {
    refuse("the problem {} needs its .make, and a .usual dimension that it allows", function.name);
  }
  function.definition = function.definition.empty() ? "(C++)" : valid_utf8(function.definition);
  complete_fingerprint(function.fingerprint);
  // A suite of one nameless function, so that the suite's name alone stands for it.
  const std::string name = std::exchange(function.name, "");
  suites_.push_back({name, "your own", {std::move(function)}});
  suite_origins_[&suites_.back()] = next_origin_;
}

void Catalog::add_from(Origin origin, const std::string& fingerprint, const std::function<void(Registry&)>& add) {
  next_origin_ = origin;
  next_fingerprint_ = fingerprint;
  add(*this);
  next_origin_ = Origin::host;
}

void Catalog::complete_fingerprint(std::string& fingerprint) const {
  if (!fingerprint.empty()) {
    fingerprint = printable(fingerprint);
  } else if (next_origin_ != Origin::host) {
    fingerprint = next_fingerprint_;
  } else {
    static const std::string of_host = fingerprint_of_binary(nullptr);
    fingerprint = of_host;
  }
}

void Catalog::load_plugin(const std::string& path) {
  if (std::ranges::count(plugins_, real_path(path)) > 0) return;
  within("the plug-in " + path, [&] {
    const Plugin plugin = open_plugin(path);
    add_from(Origin::plugin, plugin.fingerprint, plugin.add_content);
  });
  plugins_.push_back(real_path(path));
}

void Catalog::adopt(const Sweep& sweep) {
  for (const std::string& path : sweep.plugins) load_plugin(path);
  if (sweep.problems.empty() && sweep.algorithms.empty()) return;
  for (const ProgramAlgorithm& algorithm : sweep.algorithms)
    add_from(Origin::program, "", [&](Registry& registry) { registry.add_algorithm(algorithm_for(algorithm)); });
  for (const CommandProblem& problem : sweep.problems)
    add_from(Origin::program, "", [&](Registry& registry) { registry.add_problem(function_for(problem)); });
  sweep_files_.push_back(sweep.source);
}

const Algorithm* Catalog::find_algorithm(std::string_view name) const { return find_named(algorithms_, name); }

ChosenAlgorithm Catalog::choose_algorithm(const Choice& choice) const {
  const Algorithm* const algorithm = find_algorithm(choice.name);
  if (algorithm == nullptr) refuse_unknown("algorithm", choice.name, names_of(algorithms_));
  Choice plain = choice;
  const bool has_such_parameter = Settings(algorithm->parameters).find("label").has_value();
  const auto label =
      std::ranges::find_if(plain.settings, [](const auto& setting) { return lower_case(setting.first) == "label"; });
  if (label != plain.settings.end() && !has_such_parameter) {
    check_label(label->second);
    if (plain.label.empty()) plain.label = label->second;
    plain.settings.erase(label);
  }
  const ChosenHandling handling = within(algorithm->name, [&] { return take_handling(*algorithm, plain); });
  const Settings settings = within(algorithm->name, [&] { return settings_of(algorithm->parameters, plain); });
  return {algorithm, settings, plain.label.empty() ? algorithm->name + settings.given() + handling.given : plain.label,
          origin_in(algorithm_origins_, algorithm), handling};
}

const Suite& Catalog::suite(const std::string& name) const {
  if (const Suite* const found = find_named(suites_, name)) return *found;
  for (const Suite& other : suites_) {
    if (name.empty() || find_named(other.functions, name) == nullptr) continue;
    refuse("{} is a function; name it with its suite, as in {}/{}", in_quotes(name), other.name, lower_case(name));
  }
  refuse_unknown("suite or problem", name, names_of(suites_));
}

std::vector<ChosenFunction> Catalog::functions(const Choice& choice) const {
  if (!choice.label.empty()) refuse("{} has a label, but only algorithms can; remove it", in_quotes(choice.name));
  // An option may be a range, as in bbob:instance=1-15.
  for (size_t k = 0; k < choice.settings.size(); ++k) {
    const std::vector<std::string> ends = split(choice.settings[k].second, '-');
    if (ends.size() != 2 || !parse_count(ends[0]) || !parse_count(ends[1])) continue;
    std::vector<ChosenFunction> all;
    Choice one = choice;
    for (const uint64_t value :
         parse_ranges("value", choice.settings[k].second, 0, limits::budget, limits::grid_points)) {
      one.settings[k].second = std::to_string(value);
      std::ranges::move(functions(one), std::back_inserter(all));
    }
    return all;
  }
  const size_t slash = choice.name.find('/');
  const std::string suite_name = choice.name.substr(0, slash);
  const Suite& whole = suite(suite_name);
  const auto wanted =
      slash == std::string::npos ? std::span(whole.functions) : members(whole, choice.name.substr(slash + 1));

  // In a group, an option leaves out the functions that lack it, unless all do.
  const auto takes_options = [&](const Function& function) {
    return choice.settings.empty() || !function.options.empty();
  };
  const bool some_take_options = std::ranges::any_of(wanted, takes_options);
  std::vector<ChosenFunction> chosen;
  std::vector<std::string> left_out;
  for (const Function& function : wanted) {
    if (function.is_withdrawn && wanted.size() > 1) continue;
    if (some_take_options && !takes_options(function)) {
      left_out.push_back(function.name);
      continue;
    }
    const Settings options = within(printable(choice.name), [&] { return settings_of(function.options, choice); });
    chosen.push_back({&whole, &function, options, origin_in(suite_origins_, &whole)});
  }
  if (!left_out.empty()) {
    const std::string note = fmt::format("note: left out of {}, for lack of the option {}: {}", whole.name,
                                         choice.settings[0].first, join(left_out));
    if (std::exchange(last_note_, note) != note) tell("{}", note);
  }
  return chosen;
}

}  // namespace rookery
