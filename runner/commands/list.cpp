#include "runner/commands/list.hpp"

#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

Table list_algorithms(const Catalog& catalog) {
  Table table{.columns = {"id", "title", "definition", "source"}};
  for (const Algorithm& algorithm : catalog.algorithms()) {
    table.rows.push_back({algorithm.name, algorithm.title, describe(algorithm.sourcing), algorithm.citation});
  }
  return table;
}

Table list_parameters(const Algorithm& algorithm) {
  Table table{algorithm.name + ": " + algorithm.title, {"id", "symbol", "default", "allowed", "meaning"}};
  for (const Parameter& parameter : algorithm.parameters) {
    table.rows.push_back({std::string(parameter.name.words), std::string(parameter.name.symbol),
                          parameter.spell_default(), parameter.allowed(), std::string(parameter.meaning)});
  }
  if (!algorithm.citation.empty()) table.notes.push_back("Source: " + algorithm.citation + ".");
  table.notes.push_back(
      fmt::format("For constraints it also takes handling=penalty|rules{}, and the weight penalty=1e9.",
                  algorithm.reassesses ? "|epsilon" : ""));
  table.notes.push_back(fmt::format("Definition: {}.", describe(algorithm.sourcing)));
  return table;
}

Table list_problems(const Catalog& catalog, std::vector<Choice> choices) {
  const bool in_detail = !choices.empty();
  if (!in_detail) {
    for (const Suite& suite : catalog.suites()) choices.push_back({suite.name});
  }
  Table table{.columns = {"id", "dimensions", "options", "title"}};
  for (const Choice& choice : choices) {
    const std::vector<ChosenFunction> functions = catalog.functions(choice);
    for (const ChosenFunction& chosen : functions) {
      std::vector<std::string> options;
      for (const Parameter& option : chosen.function->options) options.emplace_back(option.name.words);
      table.rows.push_back(
          {chosen.id(), chosen.function->dimensions.describe(), join(options), chosen.function->title});
    }
    if (!in_detail) continue;
    table.notes.push_back(fmt::format("Source: {}.", functions.front().suite->source));
    for (const Parameter& option : functions.front().function->options) {
      table.notes.push_back(fmt::format("{} ({}; default {}): {}.", option.name.words, option.allowed(),
                                        option.spell_default(), option.meaning));
    }
  }
  return table;
}

Table list_protocols(const std::optional<std::string>& name) {
  Table table{.columns = {"id", "suite", "runs", "budgets", "marks", "champions"}};
  for (const Protocol& protocol : name ? std::vector{parse_protocol(*name)} : protocols()) {
    std::vector<std::string> budgets;
    for (const auto& [dimension, budget] : protocol.budgets)
      budgets.push_back(fmt::format("{} {} D = {}", budget, protocol.has_own_dimensions ? "up to" : "at", dimension));
    table.rows.push_back({protocol.name, protocol.suite, protocol.runs, budgets.empty() ? "your choice" : join(budgets),
                          protocol.needs_marks ? "yes" : "no", join(protocol.champions)});
  }
  return table;
}

}  // namespace

Output list(const ListOptions& options, const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const Catalog catalog = catalog_of(options.code);
  const std::string kind = lower_case(options.kind);
  const auto names = options.name ? std::vector{parse_choice(*options.name)} : std::vector<Choice>{};
  if (kind == "problems") return {.tables = {{kind, list_problems(catalog, names)}}};
  if (kind == "protocols") return {.tables = {{kind, list_protocols(options.name)}}};
  if (kind != "algorithms") refuse_unknown("list", kind, {"algorithms", "problems", "protocols"});
  if (names.empty()) return {.tables = {{kind, list_algorithms(catalog)}}};
  return {.tables = {{"parameters", list_parameters(*catalog.choose_algorithm(names[0]).algorithm)}}};
}

}  // namespace rookery::commands
