#include "runner/plan/sweep_file.hpp"

#include <algorithm>

#include "runner/plan/algorithm_table.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/problem_table.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/plan/toml_fields.hpp"
#include "runner/support/escape.hpp"
#include "runner/support/line_reader.hpp"

namespace rookery {
namespace {

/// Every combination of the table's arrays. A label gets the values that tell the grid points apart.
std::vector<Choice> read_grid(const toml::table& table) {
  std::vector<Choice> grid(1);
  const toml::node* name = nullptr;
  std::string label;
  for (const auto& [key, value] : table) {
    const std::string word = lower_case(key.str());
    if ((word == "name" && name != nullptr) || (word == "label" && !label.empty()))
      refuse("{} is set twice; keep one", word);
    if (word == "name") {
      name = &value;
    } else if (word == "label") {
      label = scalar_text(value);
      check_label(label);
    } else {
      const std::vector<std::string> values = texts_of(value);
      if (grid.size() * values.size() > limits::grid_points) {
        refuse("the grid has more than the limit of {} points; thin it out", limits::grid_points);
      }
      std::vector<Choice> wider;
      for (const Choice& point : grid) {
        for (const std::string& text : values) {
          wider.push_back(point);
          wider.back().settings.emplace_back(key.str(), text);
          if (value.is_array()) wider.back().label += fmt::format(":{}={}", word, text);
        }
      }
      grid = std::move(wider);
    }
  }
  if (name == nullptr) refuse("this table has no name; add one, as in name = \"csa\"");
  const Choice named = parse_choice(scalar_text(*name));
  for (Choice& point : grid) {
    point.name = named.name;
    point.settings.insert(point.settings.begin(), named.settings.begin(), named.settings.end());
    point.label = label.empty() ? "" : label + point.label;
  }
  return grid;
}

std::vector<Choice> read_choices(const toml::node& node) {
  std::vector<Choice> choices;
  for (const toml::node* item : items_of(node)) {
    at_node(*item, [&] {
      const auto more = item->is_table() ? read_grid(*item->as_table()) : parse_choices(scalar_text(*item));
      choices.insert(choices.end(), more.begin(), more.end());
      if (choices.size() > limits::grid_points)
        refuse("the list has more than the limit of {} entries; split the sweep", limits::grid_points);
    });
  }
  return choices;
}

Fields block_fields(Block& block) {
  const auto set_seeds = [&block](std::vector<uint64_t> seeds) {
    if (!block.seeds.empty()) refuse("seeds and runs are both set; keep one");
    block.seeds = std::move(seeds);
  };
  return {
      {"algorithms", [&](const toml::node& node) { block.algorithms = read_choices(node); }},
      {"problems", [&](const toml::node& node) { block.problems = read_choices(node); }},
      {"dimensions", [&](const toml::node& node) { block.dimensions = parse_dimensions(join(texts_of(node), ",")); }},
      {"seeds", [=](const toml::node& node) { set_seeds(parse_seeds(join(texts_of(node), ","))); }},
      {"runs", [=](const toml::node& node) { set_seeds(parse_run_count(scalar_text(node))); }},
      {"budget",
       [&](const toml::node& node) {
         if (node.is_floating_point() && node.value_or(0.0) < 1000) refuse("write the budget without a decimal point");
         block.budget = parse_budget(scalar_text(node));
       }},
      {"record", [&](const toml::node& node) { block.record = Recording::parse(join(texts_of(node), ",")); }},
      {"protocol", [&](const toml::node& node) { block.protocol = parse_protocol(scalar_text(node)).name; }},
  };
}

Block read_block(const toml::node& table) {
  Block block;
  Fields fields = block_fields(block);
  fields.emplace_back("name", [&](const toml::node& node) { block.name = scalar_text(node); });
  read_fields(table, fields);
  return block;
}

/// Gives each block what the top of the file states and the block does not.
void inherit(const Block& defaults, std::vector<Block>& blocks) {
  if (blocks.empty()) blocks.emplace_back();
  const size_t entries = defaults.seeds.size() + 16 * (defaults.algorithms.size() + defaults.problems.size());
  if (blocks.size() * entries > limits::runs)
    refuse("the sweep has more than the limit of {} runs; split it", limits::runs);
  for (Block& block : blocks) {
    Block whole = defaults;
    whole.override_with(block);
    whole.name = block.name;
    block = std::move(whole);
  }
}

std::string spell_choices(const std::vector<Choice>& choices) {
  std::string text = "[\n";
  for (const Choice& choice : choices) {
    std::string name = choice.name;
    for (const auto& [key, value] : choice.settings) name += fmt::format(":{}={}", key, escape_setting(value));
    text += choice.label.empty()
                ? fmt::format("  {},\n", toml_string(name))
                : fmt::format("  {{name = {}, label = {}}},\n", toml_string(name), toml_string(choice.label));
  }
  return text + "]";
}

}  // namespace

Sweep parse_sweep(std::string_view text, const std::string& path) {
  toml::table document;
  try {
    document = toml::parse(text, path);
  } catch (const toml::parse_error& error) {
    refuse("{}, line {}: this is not TOML ({}). Write key = value, with text in straight quotes and lists in [ ]", path,
           error.source().begin.line, printable(error.description()));
  }
  Sweep sweep{.blocks = {}, .source = {path, std::string(text)}};
  Block defaults;
  Fields fields = block_fields(defaults);
  fields.emplace_back("output", [&](const toml::node& node) { sweep.output = beside(path, scalar_text(node)); });
  fields.emplace_back("threads",
                      [&](const toml::node& node) { sweep.threads = parse_thread_count(scalar_text(node)); });
  fields.emplace_back("timeout", [&](const toml::node& node) { sweep.timeout = parse_timeout(scalar_text(node)); });
  fields.emplace_back("block", [&](const toml::node& node) {
    size_t seeds = 0;
    for (const toml::node* table : items_of(node)) {
      sweep.blocks.push_back(read_block(*table));
      seeds += sweep.blocks.back().seeds.size();
      if (seeds > limits::runs) refuse("the sweep has more than the limit of {} runs; split it", limits::runs);
    }
  });
  fields.emplace_back("plugins", [&](const toml::node& node) {
    for (const std::string& plugin : texts_of(node)) sweep.plugins.push_back(beside(path, plugin));
  });
  fields.emplace_back("problem", [&](const toml::node& node) {
    if (!node.is_table() && !node.is_array_of_tables())
      refuse("write problems = [...] to choose problems, or [[problem]] to define one");
    if (items_of(node).size() > limits::own_problems)
      refuse("there are more than the limit of {} problems; split the sweep", limits::own_problems);
    for (const toml::node* table : items_of(node))
      at_node(*table, [&] { sweep.problems.push_back(read_problem_table(*table, path)); });
  });
  fields.emplace_back("algorithm",
                      [&](const toml::node& node) { sweep.algorithms = read_algorithm_tables(node, path); });
  read_fields(document, fields);
  if (defaults.algorithms.empty()) {
    for (const ProgramAlgorithm& algorithm : sweep.algorithms) defaults.algorithms.push_back({algorithm.name});
  }
  if (defaults.problems.empty() && defaults.protocol.empty()) {
    for (const CommandProblem& problem : sweep.problems) defaults.problems.push_back({problem.name});
  }
  inherit(defaults, sweep.blocks);
  return sweep;
}

Sweep read_sweep_file(const std::string& path) {
  // The TOML library limits nested arrays, but follows dotted keys to any depth.
  constexpr std::ptrdiff_t most_dots = 2000;
  LineReader lines(File::to_read(path), limits::line_bytes, limits::sweep_file_bytes);
  std::string text;
  while (const auto line = lines.next()) {
    if (std::ranges::count(*line, '.') > most_dots) {
      refuse("{}: the line has more than the limit of {} dots; break it up", lines.place(), most_dots);
    }
    text += *line + "\n";
  }
  return parse_sweep(text, path);
}

std::string spell_sweep(const Sweep& sweep) {
  std::string text;
  for (const Block& block : sweep.blocks) {
    text += "[[block]]\n";
    if (!block.name.empty()) text += fmt::format("name = {}\n", toml_string(block.name));
    text +=
        fmt::format("algorithms = {}\nproblems = {}\n", spell_choices(block.algorithms), spell_choices(block.problems));
    if (!block.protocol.empty()) text += fmt::format("protocol = {}\n", toml_string(block.protocol));
    if (!block.dimensions.empty()) text += fmt::format("dimensions = \"{}\"\n", spell_ranges(block.dimensions));
    if (!block.seeds.empty()) text += fmt::format("seeds = \"{}\"\n", spell_ranges(block.seeds));
    if (block.budget) text += fmt::format("budget = \"{}\"\n", block.budget->spell());
    if (const std::string kinds = block.record.value_or(Recording{}).spell(); !kinds.empty())
      text += fmt::format("record = \"{}\"\n", kinds);
  }
  for (const ProgramAlgorithm& algorithm : sweep.algorithms) text += spell_algorithm_table(algorithm);
  for (const CommandProblem& problem : sweep.problems) {
    text += fmt::format("[[problem]]\nname = {}\n{}{}", toml_string(problem.name), problem.definition(),
                        problem.tolerances());
  }
  return text;
}

}  // namespace rookery
