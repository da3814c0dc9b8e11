#include "runner/analysis/scores.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "problems/protocols.hpp"
#include "runner/analysis/comparison.hpp"
#include "runner/analysis/competitions.hpp"
#include "runner/analysis/constrained_sample.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/analysis/marks.hpp"
#include "runner/analysis/race.hpp"
#include "runner/archive/selection.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// The problems of a protocol's suite that are complete and suitable, always by error under the 1e-8 rule.
std::vector<ProblemResults> scored_problems(const Results& results, const char* protocol, Scores& scores,
                                            const auto& is_suitable) {
  const Measure by_the_rules{
      .zero = solved_error, .strict_ties = results.measure.strict_ties, .imports = results.measure.imports};
  std::vector<ProblemResults> scored;
  std::vector<Submission> submissions;
  for (const ProblemResults& problem : results.problems) {
    if (suite_of(problem.name) != find_protocol(protocol)->suite) continue;
    ProblemResults official = problem;
    for (auto& sample : official.compared) {
      if (sample) sample = std::make_shared<Sample>(*sample->cell, by_the_rules, sample->evaluations);
      if (sample && (!sample->is_error || sample->is_beyond_optimum)) sample = nullptr;
    }
    const bool counts = official.is_complete() && is_suitable(official);
    ++(counts ? scores.counted : scores.left_out);
    if (!counts) continue;
    for (const auto& sample : official.compared)
      submissions.push_back({*sample->cell, sample->evaluations, sample->runs()});
    scored.push_back(std::move(official));
  }
  scores.departures = departures_from_protocol(protocol, submissions);
  if (!scored.empty()) scores.by_algorithm.resize(results.algorithms.size());
  return scored;
}

double half_score(const std::vector<double>& sums, size_t a) {
  const double least = std::ranges::min(sums);
  return sums[a] == least ? 50 : 50 * least / sums[a];
}

/// Whether it is scored on whole runs, none of which has failed.
bool has_whole_runs(const ProblemResults& problem) {
  return std::ranges::all_of(problem.compared, [](const auto& sample) {
    return !sample->cell->is_summary() && sample->failed == 0 && sample->evaluations == sample->cell->budget;
  });
}

/// A row for each run of each algorithm in turn; empty unless all have these marks.
std::vector<std::vector<double>> errors_at_marks(const ProblemResults& problem, const std::vector<size_t>& order,
                                                 size_t count) {
  std::vector<std::vector<double>> errors;
  for (const size_t a : order) {
    const StoredCell& cell = *problem.compared[a]->cell;
    for (const auto& [seed, run] : cell.runs) {
      std::vector<double>& row = errors.emplace_back(values_at_marks(cell.trace(run), cell.budget, count));
      if (row.empty()) return {};
      for (double& value : row) value = std::isnan(value) ? infinity : cell.error_of(value);
    }
  }
  return errors;
}

/// From 0 for the best to 1 for the worst. An infeasible result counts as its violation above the worst feasible one.
std::vector<double> scaled_places(const std::vector<Outcome>& results, bool strict_ties) {
  std::optional<double> worst_feasible;
  for (const Outcome& one : results) {
    if (one.is_feasible()) worst_feasible = std::max(worst_feasible.value_or(-infinity), one.best_value);
  }
  std::vector<double> places;
  places.reserve(results.size());
  for (const Outcome& one : results)
    places.push_back(one.is_feasible() ? one.best_value : worst_feasible.value_or(0) + one.violation);
  const auto [least, greatest] = std::ranges::minmax(places);
  const bool all_tie = !(greatest - least > (strict_ties ? 0 : round_off_at(greatest)));
  for (double& place : places) place = all_tie ? 0 : place == greatest ? 1 : (place - least) / (greatest - least);
  return places;
}

}  // namespace

Scores cec2017_scores(const Results& results) {
  const std::map<uint64_t, double> weights = {{10, 0.1}, {30, 0.2}, {50, 0.3}, {100, 0.4}};
  Scores scores;
  std::vector<double> errors(results.algorithms.size());
  std::vector<double> ranks(errors.size());
  for (const ProblemResults& problem : scored_problems(
           results, "cec2017", scores, [&](const ProblemResults& c) { return weights.contains(c.dimension); })) {
    const std::vector<Standing> standings = standings_in(problem);
    const Ranks ranked = ranks_of(standings);
    for (size_t a = 0; a < errors.size(); ++a) {
      errors[a] += weights.at(problem.dimension) * (standings[a].tier > 0 ? infinity : standings[a].value);
      ranks[a] += weights.at(problem.dimension) * ranked.of[a];
    }
  }
  for (size_t a = 0; a < scores.by_algorithm.size(); ++a)
    scores.by_algorithm[a] = half_score(errors, a) + half_score(ranks, a);
  return scores;
}

Scores cec2022_scores(const Results& results) {
  const auto is_even = [](const ProblemResults& problem) {
    return std::ranges::all_of(problem.compared, [&](const auto& sample) {
      return sample->runs() == problem.compared[0]->runs() && !std::isnan(sample->expected_running_time);
    });
  };
  Scores scores;
  for (const ProblemResults& problem : scored_problems(results, "cec2022", scores, is_even)) {
    const size_t runs = problem.compared[0]->runs();
    std::vector<Standing> all;
    for (const auto& sample : problem.compared) {
      for (size_t r = 0; r < runs; ++r)
        all.push_back(std::isinf(sample->times[r]) ? sample->standings[r] : Standing{-1, sample->times[r]});
    }
    const Ranks ranked = ranks_of(all);
    for (size_t i = 0; i < all.size(); ++i)
      scores.by_algorithm[i / runs] += real(all.size() + 1) - ranked.of[i] - real(runs + 1) / 2;
  }
  return scores;
}

size_t correct_digits(const Run& run) {
  constexpr double limits[] = {1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9};
  return std::ranges::count_if(limits, [&](double limit) { return !run.failed() && run.error < limit; });
}

double digit_score(const StoredCell& cell) {
  std::vector<double> digits;
  for (const auto& [seed, run] : cell.runs) digits.push_back(real(correct_digits(run)));
  std::ranges::sort(digits);
  return mean_of(std::span(digits).last((digits.size() + 1) / 2));
}

Scores cec2019_scores(const Results& results) {
  const auto has_runs = [](const ProblemResults& problem) {
    return std::ranges::all_of(problem.compared, [](const auto& sample) {
      return !sample->cell->is_summary() && sample->evaluations == sample->cell->budget;
    });
  };
  Scores scores;
  std::set<uint64_t> budgets;
  for (const ProblemResults& problem : scored_problems(results, "cec2019", scores, has_runs)) {
    for (size_t a = 0; a < problem.compared.size(); ++a) {
      scores.by_algorithm[a] += digit_score(*problem.compared[a]->cell);
      budgets.insert(problem.compared[a]->evaluations);
    }
  }
  scores.remark =
      fmt::format("is from the better half of the runs, after {} evaluations; the competition set no budget",
                  fmt::join(budgets, " or "));
  return scores;
}

Scores cec2021_scores(const Results& results) {
  Scores scores;
  std::vector<double> errors(results.algorithms.size());
  std::vector<double> ranks(errors.size());
  for (const ProblemResults& problem : scored_problems(results, "cec2021", scores, has_whole_runs)) {
    const Ranks ranked = ranks_of(standings_in(problem));
    double largest = 0;
    for (const auto& sample : problem.compared) largest = std::max(largest, sample->best());
    for (size_t a = 0; a < errors.size(); ++a) {
      errors[a] += largest > 0 ? problem.compared[a]->best() / largest : 0;
      ranks[a] += ranked.of[a];
    }
  }
  for (size_t a = 0; a < scores.by_algorithm.size(); ++a)
    scores.by_algorithm[a] = half_score(errors, a) + half_score(ranks, a);
  return scores;
}

SpeedScores cec2024_scores(const Results& results, const std::vector<size_t>& order, bool may_approximate) {
  const auto has_marks = [](const ProblemResults& problem, size_t count) {
    return std::ranges::all_of(problem.compared, [&](const auto& sample) {
      const StoredCell& cell = *sample->cell;
      return std::ranges::all_of(cell.runs, [&](const auto& entry) {
        return cell.is_imported() ? !values_at_marks(cell.trace(entry.second), cell.budget, count).empty()
                                  : count < mark_count || entry.second.recording().marks;
      });
    });
  };
  constexpr size_t hundredths = 100;
  const auto is_even = [&](const ProblemResults& problem) {
    const auto has_as_many = [&](const auto& sample) { return sample->runs() == problem.compared[0]->runs(); };
    return has_whole_runs(problem) && std::ranges::all_of(problem.compared, has_as_many) &&
           has_marks(problem, may_approximate ? hundredths : mark_count);
  };
  SpeedScores scores;
  const std::vector<ProblemResults> problems = scored_problems(results, "cec2024", scores, is_even);
  scores.u_as_listed = scores.rank_points = scores.accuracy = scores.speed = scores.by_algorithm;
  for (const ProblemResults& problem : problems) {
    const bool is_exact = has_marks(problem, mark_count);
    if (!is_exact) scores.remark = "is approximate, from the hundredths of the budget; run with --record marks";
    const double round_off = results.measure.strict_ties ? 0 : round_off_at(problem.compared[0]->cell->optimum);
    const RaceScores race =
        score_race(errors_at_marks(problem, order, is_exact ? mark_count : hundredths), order.size(), round_off);
    for (size_t place = 0; place < order.size(); ++place) {
      scores.by_algorithm[order[place]] += race.u[place];
      scores.u_as_listed[order[place]] += race.u_as_listed[place];
      scores.rank_points[order[place]] += race.rank_points[place];
      scores.accuracy[order[place]] += race.accuracy[place];
      scores.speed[order[place]] += race.speed[place];
    }
  }
  return scores;
}

Scores realworld_scores(const Results& results) {
  Scores scores;
  double weights = 0;
  for (const ProblemResults& problem : scored_problems(results, "realworld", scores, has_whole_runs)) {
    std::vector<Outcome> bests, means, medians;
    for (const auto& sample : problem.compared) {
      const ConstrainedSample runs(*sample->cell, sample->evaluations);
      bests.push_back(runs.ranked.front());
      means.push_back({.best_value = runs.mean_value, .violation = runs.mean_violation, .tolerance = 0});
      medians.push_back(runs.median());
    }
    const double weight = problem.dimension <= 10 ? 1 : 2;  // By the class of its budget.
    weights += weight;
    for (const auto& [share, statistic] : {std::pair{0.5, &bests}, {0.3, &means}, {0.2, &medians}}) {
      const std::vector<double> places = scaled_places(*statistic, results.measure.strict_ties);
      for (size_t a = 0; a < places.size(); ++a) scores.by_algorithm[a] += weight * share * places[a];
    }
  }
  for (double& score : scores.by_algorithm) score /= weights;
  scores.remark = "is better when lower. It compares only these algorithms, on 24 of the competition's 57 problems";
  return scores;
}

}  // namespace rookery
