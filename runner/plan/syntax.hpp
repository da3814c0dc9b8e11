// The notation that flags and sweep files share. Each parser throws an InputError that shows the right form.
#pragma once

#include <string_view>

#include "problems/protocols.hpp"
#include "runner/plan/sweep.hpp"

namespace rookery {

/// "name:key=value:key=value".
Choice parse_choice(std::string_view text);
/// The same, separated by commas.
std::vector<Choice> parse_choices(std::string_view text);

// Lists and ranges, as in "1-30,40". The result is ascending, without repeats.
std::vector<uint64_t> parse_ranges(const char* noun, std::string_view text, uint64_t smallest, uint64_t largest,
                                   uint64_t most);
std::vector<uint64_t> parse_seeds(std::string_view text);
std::vector<uint64_t> parse_dimensions(std::string_view text);
/// A number of runs, as the seeds from 1 to it.
std::vector<uint64_t> parse_run_count(std::string_view text);
/// The inverse, for ascending numbers.
std::string spell_ranges(const std::vector<uint64_t>& numbers);

/// "50000", "1e6" or "10000D".
Budget parse_budget(std::string_view text);
/// "minimise" or "maximise", from either spelling or from "min" and "max".
std::string parse_direction(std::string_view text);
size_t parse_thread_count(std::string_view text);
double parse_timeout(std::string_view seconds);
const Protocol& parse_protocol(std::string_view name);
/// "2/8".
Shard parse_shard(std::string_view text);
uint64_t parse_count_within(std::string_view what, std::string_view text, uint64_t smallest, uint64_t largest);
double parse_real_within(std::string_view what, std::string_view text, double smallest, double largest);

/// Refuses a label that is empty, too long or has control characters.
void check_label(std::string_view label);

}  // namespace rookery
