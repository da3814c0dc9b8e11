#include "runner/plan/syntax.hpp"

#include <algorithm>
#include <cmath>

#include "core/suite.hpp"
#include "runner/plan/limits.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

constexpr uint64_t largest_seed = std::numeric_limits<std::int64_t>::max();

std::vector<uint64_t> parse_ranges(const char* noun, std::string_view text, uint64_t smallest, uint64_t largest,
                                   uint64_t most) {
  std::vector<uint64_t> numbers;
  for (const std::string& piece : split(text, ',')) {
    const std::vector<std::string> ends = split(piece, '-');
    if (ends.size() > 2 || ends.front().empty() || ends.back().empty()) {
      refuse("{} is not a {} or a range; write them like 10,30 or 1-5", in_quotes(piece), noun);
    }
    const uint64_t first = parse_count_within(noun, ends.front(), smallest, largest);
    const uint64_t last = parse_count_within(noun, ends.back(), smallest, largest);
    if (first > last) refuse("the range {} runs backwards; write {}-{}", in_quotes(piece), last, first);
    if (last - first >= most - numbers.size()) {
      refuse("{} has more than the limit of {}; narrow it", in_quotes(text), counted(most, noun));
    }
    for (uint64_t number = first; number <= last; ++number) numbers.push_back(number);
  }
  std::ranges::sort(numbers);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return numbers;
}

Choice parse_choice(std::string_view text) {
  const std::vector<std::string> pieces = split(text, ':');
  if (pieces.front().empty()) refuse("a name is missing in {}; write name:key=value", in_quotes(text));
  Choice choice{pieces.front()};
  for (size_t i = 1; i < pieces.size(); ++i) {
    const std::vector<std::string> sides = split(pieces[i], '=');
    if (sides.size() != 2) refuse("{} in {} is not a setting; write key=value", in_quotes(pieces[i]), in_quotes(text));
    choice.settings.emplace_back(sides[0], unescape_setting(sides[1]));
  }
  return choice;
}

std::vector<Choice> parse_choices(std::string_view text) {
  std::vector<Choice> choices;
  for (const std::string& piece : split(text, ',')) {
    if (piece.empty()) refuse("{} has an empty entry; separate names by single commas", in_quotes(text));
    if (!choices.empty() && !choices.back().settings.empty() && parse_real(split(piece, ':').front())) {
      refuse("a setting in {} has a comma; write decimals with a point, and grids in a sweep file", in_quotes(text));
    }
    choices.push_back(parse_choice(piece));
  }
  return choices;
}

const Protocol& parse_protocol(std::string_view name) {
  if (const Protocol* const found = find_protocol(lower_case(trim(name)))) return *found;
  std::vector<std::string> known;
  std::ranges::transform(protocols(), std::back_inserter(known), &Protocol::name);
  refuse_unknown("protocol", name, known);
}

std::vector<uint64_t> parse_seeds(std::string_view text) {
  return parse_ranges("seed", text, 0, largest_seed, limits::seeds);
}

std::vector<uint64_t> parse_dimensions(std::string_view text) {
  return parse_ranges("dimension", text, 1, largest_dimension, limits::dimensions);
}

std::vector<uint64_t> parse_run_count(std::string_view text) {
  return parse_seeds(fmt::format("1-{}", parse_count_within("number of runs", text, 1, limits::seeds)));
}

std::string spell_ranges(const std::vector<uint64_t>& numbers) {
  std::vector<std::string> pieces;
  for (size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
    while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) ++last;
    pieces.push_back(std::to_string(numbers[first]) + (last > first ? "-" + std::to_string(numbers[last]) : ""));
  }
  return join(pieces, ",");
}

Budget parse_budget(std::string_view text) {
  std::string_view amount = trim(text);
  const bool per_dimension = amount.ends_with('D') || amount.ends_with('d');
  if (per_dimension) amount = trim(amount.substr(0, amount.size() - 1));
  if (per_dimension && amount.ends_with('*')) amount = trim(amount.substr(0, amount.size() - 1));
  const auto count = parse_count(amount);
  // "10.000" is ten thousand in much of the world, and must not pass as ten.
  if (!count || *count == 0 || *count > limits::budget || amount.ends_with(".000")) {
    refuse(
        "the budget cannot be {}; allowed: 1 to 1e15 evaluations (50000, 1e6), or a multiple of the dimension (10000D)",
        in_quotes(text));
  }
  return {real(*count), per_dimension};
}

std::string parse_direction(std::string_view text) {
  const std::string word = lower_case(trim(text));
  for (const std::string stem : {"min", "max"}) {
    if (word == stem || word == stem + "imise" || word == stem + "imize") return stem + "imise";
  }
  refuse_unknown("direction", text, {"minimise", "maximise"});
}

size_t parse_thread_count(std::string_view text) {
  return parse_count_within("number of threads", text, 1, limits::threads);
}

double parse_timeout(std::string_view seconds) { return parse_real_within("timeout in seconds", seconds, 0.001, 1e9); }

Shard parse_shard(std::string_view text) {
  const std::vector<std::string> sides = split(text, '/');
  if (sides.size() != 2) refuse("the shard cannot be {}; write I/N, as in 2/8, with I from 1", in_quotes(text));
  const uint64_t count = parse_count_within("number of shards", sides[1], 1, limits::runs);
  return {parse_count_within("shard", sides[0], 1, count), count};
}

uint64_t parse_count_within(std::string_view what, std::string_view text, uint64_t smallest, uint64_t largest) {
  const auto count = parse_count(trim(text));
  if (!count || *count < smallest || *count > largest) {
    refuse("the {} cannot be {}; allowed: integers {} to {}", what, in_quotes(text), smallest, largest);
  }
  return *count;
}

double parse_real_within(std::string_view what, std::string_view text, double smallest, double largest) {
  const double number = parse_real(trim(text)).value_or(not_a_number);
  if (!(number >= smallest && number <= largest)) {
    refuse("the {} cannot be {}; allowed: {} to {}", what, in_quotes(text), smallest, largest);
  }
  return number;
}

void check_label(std::string_view label) {
  if (trim(label).empty() || label.size() > limits::label_bytes || printable(label) != label) {
    refuse("{} cannot be a label; allowed: one line of 1 to {} bytes", in_quotes(label), limits::label_bytes);
  }
}

}  // namespace rookery
