#include "runner/analysis/comparison.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "runner/analysis/welch.hpp"

namespace rookery {
namespace {

std::optional<ProblemTest> test_between(const Sample& mine, const Sample& theirs) {
  if (!mine.cell->is_summary() && !theirs.cell->is_summary()) {
    const RankSum test = rank_sum_test(mine.standings, theirs.standings);
    return ProblemTest{test, test.a12 > 0.5};
  }
  const double p = welch_p(mine, theirs);
  if (std::isnan(p)) return std::nullopt;
  return ProblemTest{{not_a_number, not_a_number, p}, mine.standing().value < theirs.standing().value, true};
}

ControlComparison compare_with_control(const Results& results, size_t algorithm, size_t control) {
  ControlComparison versus{algorithm};
  std::vector<double> p;
  std::vector<Standing> my_means;
  std::vector<Standing> their_means;
  for (const ProblemResults& problem : results.problems) {
    const auto& mine = problem.compared[algorithm];
    const auto& theirs = problem.compared[control];
    auto& test = versus.tests.emplace_back();
    if (!mine || !theirs) continue;
    test = test_between(*mine, *theirs);
    if (test) p.push_back(test->p);
    my_means.push_back(mine->standing());
    their_means.push_back(theirs->standing());
  }
  const std::vector<double> adjusted = holm(p);
  auto next = adjusted.begin();
  for (auto& test : versus.tests) {
    if (test) test->p_holm = *next++;
  }
  versus.signed_rank = signed_rank_test(my_means, their_means);
  return versus;
}

}  // namespace

std::vector<Standing> standings_in(const ProblemResults& problem) {
  std::vector<Standing> standings;
  standings.reserve(problem.compared.size());
  for (const auto& sample : problem.compared) standings.push_back(sample ? sample->standing() : Standing{infinity});
  return standings;
}

std::vector<bool> leaders_in(const ProblemResults& problem) {
  const Ranks ranks = ranks_of(standings_in(problem));
  const double first = std::ranges::min(ranks.of);
  std::vector<bool> leads;
  for (size_t a = 0; a < ranks.of.size(); ++a) {
    const auto& sample = problem.compared[a];
    leads.push_back(sample && !sample->values.empty() && ranks.of.size() > 1 && ranks.of[a] == first);
  }
  return leads;
}

std::array<uint64_t, 3> ControlComparison::tally(double level, bool with_holm) const {
  std::array<uint64_t, 3> counts{};
  for (const auto& test : tests) {
    if (test) ++counts[static_cast<size_t>(test->verdict(level, with_holm))];
  }
  return counts;
}

Comparison::Comparison(const Results& results, const std::optional<std::string>& control_name, double significance)
    : level(significance), ranking(results.algorithms.size()), control_is_named(control_name) {
  std::vector<std::vector<Standing>> blocks;
  for (const ProblemResults& problem : results.problems) {
    if (problem.is_complete()) blocks.push_back(standings_in(problem));
  }
  std::iota(ranking.begin(), ranking.end(), size_t{0});
  if (!blocks.empty() && ranking.size() > 1) {
    friedman = friedman_test(blocks);
    critical_difference = friedman->critical_difference(level);
    std::ranges::stable_sort(ranking, {}, [&](size_t a) { return friedman->mean_ranks[a]; });
  }
  control = control_name ? results.algorithm_index(*control_name) : ranking.front();

  std::vector<double> post_hoc;
  for (const size_t algorithm : ranking) {
    if (algorithm == control) continue;
    ControlComparison& versus = against_control.emplace_back(compare_with_control(results, algorithm, control));
    if (!friedman) continue;
    post_hoc.push_back(versus.post_hoc_p = friedman->post_hoc_p(algorithm, control));
    versus.nemenyi_p = friedman->nemenyi_p(algorithm, control);
  }
  const std::vector<double> adjusted = holm(post_hoc);
  for (size_t i = 0; i < adjusted.size(); ++i) against_control[i].post_hoc_p_holm = adjusted[i];
}

uint64_t Comparison::place_of(size_t algorithm) const {
  const std::vector<double>& ranks = friedman->mean_ranks;
  return 1 + std::ranges::count_if(ranks, [&](double rank) { return rank < ranks[algorithm]; });
}

const ControlComparison* Comparison::versus_control(size_t algorithm) const {
  const auto found = std::ranges::find(against_control, algorithm, &ControlComparison::algorithm);
  return found == against_control.end() ? nullptr : &*found;
}

bool Comparison::tells_apart(size_t a, size_t b) const { return friedman && friedman->nemenyi_p(a, b) < level; }

}  // namespace rookery
