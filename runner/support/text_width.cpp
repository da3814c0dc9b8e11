#include "runner/support/text_width.hpp"

#include "core/text.hpp"

namespace rookery {
namespace {

double ems_of(std::string_view character) {
  if (character == "\u00a0") character = " ";
  if (character.size() > 1) return character == "−" || character.size() == 2 ? 0.83 : 1.0;
  constexpr std::pair<std::string_view, double> classes[] = {
      {"il.,:;!'`|[]", 0.3},    {" fj-", 0.36},  {"Irst()", 0.42}, {"cez", 0.48}, {"0123456789ago/*", 0.532},
      {"bdhknpquvxyJS", 0.591}, {"m%#&@", 0.89}, {"M", 0.98},      {"W", 1.09}};
  for (const auto& [members, ems] : classes) {
    if (members.find(character[0]) != std::string_view::npos) return ems;
  }
  return 0.83;
}

}  // namespace

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  for (size_t start = 0, end = 1; start < text.size(); start = end++) {
    while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xc0U) == 0x80) ++end;
    characters.push_back(text.substr(start, end - start));
  }
  return characters;
}

double width_in_ems(std::string_view text) {
  double ems = 0;
  for (const std::string_view character : characters_of(text)) ems += ems_of(character);
  return ems;
}

std::vector<std::string> wrapped(std::string_view text, double width, WidthOf width_of) {
  const std::vector<std::string_view> characters = characters_of(text);
  std::vector<std::string> lines;
  for (size_t start = 0; start < characters.size();) {
    size_t end = start;
    size_t at_blank = 0;
    size_t at_mark = 0;
    for (double used = 0; end < characters.size(); ++end) {
      if (characters[end] == " ") at_blank = end + 1;
      used += width_of(characters[end]);
      if (used > width + 1e-6 && end > start) break;
      if (characters[end].find_first_of(":/,_-") == 0) at_mark = end + 1;
    }
    if (end < characters.size() && at_blank + at_mark > 0) end = at_blank > 0 ? at_blank : at_mark;
    lines.emplace_back(trim({characters[start].begin(), characters[end - 1].end()}));
    start = end;
  }
  if (lines.empty()) lines.emplace_back();
  return lines;
}

}  // namespace rookery
