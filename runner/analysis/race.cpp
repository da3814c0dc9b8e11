#include "runner/analysis/race.hpp"

#include <cmath>

#include "core/problem.hpp"
#include "runner/analysis/ranks.hpp"

namespace rookery {
namespace {

/// The first mark at which the error is at most the target. Errors never rise.
size_t first_passage(const std::vector<double>& errors, double target) {
  return std::ranges::partition_point(errors, [&](double error) { return error > target; }) - errors.begin();
}

/// Runs that reach the mean final error before the last mark go by their time, and the others by their error.
std::vector<Standing> race_standings(const std::vector<std::vector<double>>& errors, double round_off) {
  double total = 0;
  for (const std::vector<double>& run : errors) total += run.back();
  std::vector<Standing> standings;
  for (const std::vector<double>& run : errors) {
    const size_t time = first_passage(run, total / real(errors.size()) + round_off);
    standings.push_back(time + 1 < run.size() ? Standing{0, real(time)} : Standing{1, run.back(), round_off});
  }
  return standings;
}

}  // namespace

RaceScores score_race(std::vector<std::vector<double>> errors, size_t algorithms, double round_off) {
  std::vector<Standing> finals;
  for (std::vector<double>& run : errors) {
    std::ranges::replace_if(run, [](double error) { return error < solved_error; }, 0.0);
    finals.push_back({0, run.back(), round_off});
  }
  const size_t all = errors.size();
  const size_t runs = all / algorithms;
  const Ranks shared = ranks_of(race_standings(errors, round_off));
  const Ranks by_error = ranks_of(finals);
  const std::vector<Standing> exact = race_standings(errors, 0);
  const auto listed = order_by(all, [&](size_t i) { return std::pair(exact[i].tier, exact[i].value); });

  const std::vector<double> zeros(algorithms);
  RaceScores scores{zeros, zeros, zeros, zeros, zeros};
  const double among_themselves = real(runs + 1) / 2;
  for (size_t i = 0; i < all; ++i) {
    scores.u[i / runs] += real(all + 1) - shared.of[i] - among_themselves;
    scores.u_as_listed[listed[i] / runs] += real(all - i) - among_themselves;
    scores.accuracy[i / runs] += real(all) - by_error.of[i];
    for (size_t k = 0; k < i; ++k) {
      const double target = std::max(errors[i].back(), errors[k].back()) + round_off;
      const auto order = first_passage(errors[i], target) <=> first_passage(errors[k], target);
      const double point = std::is_lt(order) ? 1 : std::is_eq(order) ? 0.5 : 0;
      scores.speed[i / runs] += point;
      scores.speed[k / runs] += 1 - point;
    }
  }
  double points = 0;
  for (const size_t a : order_by(algorithms, [&](size_t b) { return scores.u_as_listed[b]; }))
    scores.rank_points[a] = ++points;
  return scores;
}

}  // namespace rookery
