#include "runner/analysis/scores.hpp"

#include <algorithm>
#include <cmath>

#include "runner/analysis/comparison.hpp"
#include "runner/analysis/competitions.hpp"
#include "runner/archive/selection.hpp"

namespace rookery {
namespace {

/// The problems of a suite that are complete and suitable, always by error under the 1e-8 rule.
std::vector<ProblemResults> scored_problems(const Results& results, const char* suite, Scores& scores,
                                            const auto& is_suitable) {
  const Measure by_the_rules{
      .zero = solved_error, .strict_ties = results.measure.strict_ties, .imports = results.measure.imports};
  std::vector<ProblemResults> scored;
  std::vector<Submission> submissions;
  for (const ProblemResults& problem : results.problems) {
    if (suite_of(problem.name) != suite) continue;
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
  scores.departures = departures_from_protocol(suite, submissions);
  if (!scored.empty()) scores.by_algorithm.resize(results.algorithms.size());
  return scored;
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
  const auto half_score = [](const std::vector<double>& sums, size_t a) {
    const double least = std::ranges::min(sums);
    return sums[a] == least ? 50 : 50 * least / sums[a];
  };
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

}  // namespace rookery
