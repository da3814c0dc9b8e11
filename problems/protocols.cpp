#include "problems/protocols.hpp"

#include <algorithm>
#include <cmath>

#include "core/problem.hpp"

namespace rookery {
namespace {

std::vector<std::string> settings_of_2021() {
  std::vector<std::string> settings = {""};
  for (const char* off : {":bias=off", ":shift=off", ":rotation=off"}) {
    for (size_t k = 0, count = settings.size(); k < count; ++k) settings.push_back(settings[k] + off);
  }
  return settings;
}

Protocol since_2024(const char* name, std::vector<std::string> champions) {
  return {.name = name,
          .suite = "cec2017",
          .functions = 30,
          .runs = 25,
          .budgets = {{30, 300'000}},
          .champions = std::move(champions),
          .needs_marks = true,
          .withdrawn = 2};
}

}  // namespace

std::optional<uint64_t> Protocol::budget_at(uint64_t dimension) const {
  const auto found = has_own_dimensions ? budgets.lower_bound(dimension) : budgets.find(dimension);
  return found == budgets.end() ? std::nullopt : std::optional(found->second);
}

const std::vector<Protocol>& protocols() {
  static const std::map<uint64_t, uint64_t> up_to_100 = {{10, 100'000}, {30, 300'000}, {50, 500'000}, {100, 1'000'000}};
  static const std::map<uint64_t, uint64_t> up_to_20 = {{10, 200'000}, {20, 1'000'000}};
  static const std::vector<std::string> nearest = {"jso", "lsrtde"};
  // clang-format off
  static const std::vector<Protocol> all = {
      {"cec2006", "cec2006", 24, 25, {{24, 500'000}}, {"epsilon-de", "colshade"}, true, true},
      {"cec2013", "cec2013", 28, 51, {{10, 100'000}, {30, 300'000}, {50, 500'000}}, {"bipop-cmaes", "shade"}},
      {"cec2014", "cec2014", 30, 51, up_to_100, {"lshade"}},
      {"cec2017", "cec2017", 30, 51, up_to_100, {"jso", "lshade-spacma"}, false, false, {""}, 2},
      {"cec2019", "cec2019", 10, 50, {}, nearest, true},
      {"cec2020", "cec2020", 10, 30, {{5, 50'000}, {10, 1'000'000}, {15, 3'000'000}, {20, 10'000'000}}, nearest, false,
       false, {""}, 0, {{6, 5}, {7, 5}}},
      {"cec2021", "cec2021", 10, 30, up_to_20, nearest, false, false, settings_of_2021()},
      {"cec2022", "cec2022", 12, 30, up_to_20, nearest},
      since_2024("cec2024", {"lsrtde"}),
      since_2024("cec2025", {"rdex", "lsrtde"}),
      since_2024("cec2026", {"rdex", "lsrtde"}),
      {"realworld", "realworld", 24, 25, {{10, 100'000}, {30, 200'000}}, {"colshade", "epsilon-de"}, true, true}};
  // clang-format on
  return all;
}

const Protocol* find_protocol(std::string_view name) {
  const auto found = std::ranges::find(protocols(), name, &Protocol::name);
  return found == protocols().end() ? nullptr : &*found;
}

double success_error_on(std::string_view problem, double optimum) {
  if (problem.starts_with("cec2006/")) return problem == "cec2006/g20" ? not_a_number : 1e-4;
  if (problem.starts_with("cec2019")) return std::nextafter(1e-9, 0.0);  // Ten digits.
  // The suite's paper has an absolute 1e-8, which is finer than the digits of its larger optima.
  return solved_error * (problem.starts_with("realworld/") ? std::max(1.0, std::abs(optimum)) : 1);
}

bool zeroes_small_errors(std::string_view problem) {
  return problem.starts_with("cec20") && !problem.starts_with("cec2006") && !problem.starts_with("cec2019");
}

bool is_of_constrained_competition(std::string_view problem) {
  return problem.starts_with("cec2006/") || problem.starts_with("realworld/");
}

}  // namespace rookery
