#include "runner/archive/recording.hpp"

#include <algorithm>
#include <array>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr std::array<std::pair<const char*, bool Recording::*>, 4> recording_kinds = {
    {{"diversity", &Recording::diversity},
     {"history", &Recording::history},
     {"series", &Recording::series},
     {"marks", &Recording::marks}}};

}  // namespace

Recording Recording::parse(std::string_view text) {
  const std::string lower = lower_case(trim(text));
  if (lower == "none") return {};
  std::vector<std::string> known;
  known.reserve(recording_kinds.size());
  for (const auto& [name, field] : recording_kinds) known.emplace_back(name);
  for (const std::string& word : split(lower, ',')) {
    if (word == "none") refuse("record has none beside other kinds; keep one or the other");
    if (std::ranges::count(known, word) == 0) refuse_unknown("kind of recording", word, known);
  }
  return stored(lower);
}

Recording Recording::stored(std::string_view text) {
  Recording recording;
  if (text.empty()) return recording;
  const std::vector<std::string> words = split(text, ',');
  for (const auto& [name, field] : recording_kinds) recording.*field = std::ranges::count(words, name) > 0;
  return recording;
}

std::string Recording::spell() const {
  std::vector<std::string> words;
  for (const auto& [name, field] : recording_kinds) {
    if (this->*field) words.emplace_back(name);
  }
  return join(words, ",");
}

}  // namespace rookery
