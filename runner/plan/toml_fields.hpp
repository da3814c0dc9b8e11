#pragma once

#include <toml++/toml.h>

#include <algorithm>
#include <functional>

#include "runner/support/messages.hpp"

namespace rookery {

/// An error whose message already says where in the file it is.
class PlacedError : public InputError {
 public:
  using InputError::InputError;
};

/// Runs `work`, and puts the node's file and line in front of any InputError's message.
inline void at_node(const toml::node& node, const std::function<void()>& work) {
  try {
    work();
  } catch (const PlacedError&) {
    throw;
  } catch (const InputError& error) {
    const toml::source_region& source = node.source();
    throw PlacedError(fmt::format("{}, line {}: {}", source.path ? *source.path : "", source.begin.line, error.what()));
  }
}

/// A single value as a flag would give it.
inline std::string scalar_text(const toml::node& node) {
  if (const auto* text = node.as_string()) return text->get();
  if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
  if (const auto* number = node.as_floating_point()) return format_real(number->get());
  if (const auto* flag = node.as_boolean()) return flag->get() ? "on" : "off";
  refuse("a number or a text in quotes belongs here");
}

/// The items of an array, or else the node itself.
inline std::vector<const toml::node*> items_of(const toml::node& node) {
  const toml::array* const array = node.as_array();
  if (array == nullptr) return {&node};
  if (array->empty()) refuse("the list is empty; give it an entry, or remove the key");
  std::vector<const toml::node*> items;
  for (const toml::node& item : *array) items.push_back(&item);
  return items;
}

inline std::vector<std::string> texts_of(const toml::node& node) {
  std::vector<std::string> texts;
  for (const toml::node* item : items_of(node)) texts.push_back(scalar_text(*item));
  return texts;
}

/// The keys that a table may have, each with what reads its value.
using Fields = std::vector<std::pair<std::string, std::function<void(const toml::node&)>>>;

/// Keys match in any letter case. An unknown or repeated one is refused.
inline void read_fields(const toml::node& node, const Fields& fields) {
  if (!node.is_table()) refuse("a table belongs here");
  std::vector<std::string> known;
  for (const auto& field : fields) known.push_back(field.first);
  std::vector<bool> seen(fields.size());
  for (const auto& [key, value] : *node.as_table()) {
    at_node(value, [&, name = key.str(), content = &value] {
      const size_t i = std::find(known.begin(), known.end(), lower_case(name)) - known.begin();
      if (i == known.size()) refuse_unknown("key", name, known);
      if (seen[i]) refuse("{} is set twice; keep one", known[i]);
      seen[i] = true;
      fields[i].second(*content);
    });
  }
}

}  // namespace rookery
