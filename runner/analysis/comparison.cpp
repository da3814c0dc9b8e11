#include "runner/analysis/comparison.hpp"

#include <algorithm>
#include <numeric>

namespace rookery {
namespace {

Rivalry rivalry_of(const Results& results, size_t algorithm, size_t control) {
  Rivalry rivalry{algorithm};
  std::vector<double> p;
  std::vector<Standing> my_means;
  std::vector<Standing> their_means;
  for (const Contest& contest : results.contests) {
    const auto& mine = contest.compared[algorithm];
    const auto& theirs = contest.compared[control];
    auto& duel = rivalry.duels.emplace_back();
    if (!mine || !theirs) continue;
    p.push_back(duel.emplace(Duel{rank_sum_test(mine->standings, theirs->standings)}).p);
    my_means.push_back(mine->standing());
    their_means.push_back(theirs->standing());
  }
  const std::vector<double> adjusted = holm(p);
  auto next = adjusted.begin();
  for (auto& duel : rivalry.duels) {
    if (duel) duel->p_holm = *next++;
  }
  rivalry.signed_rank = signed_rank_test(my_means, their_means);
  return rivalry;
}

}  // namespace

std::vector<Standing> standings_in(const Contest& contest) {
  std::vector<Standing> standings;
  standings.reserve(contest.compared.size());
  for (const auto& sample : contest.compared) standings.push_back(sample ? sample->standing() : Standing{infinity});
  return standings;
}

Comparison::Comparison(const Results& results, const std::optional<std::string>& control_name, double significance)
    : level(significance), ranking(results.algorithms.size()), control_is_named(control_name) {
  std::vector<std::vector<Standing>> blocks;
  for (const Contest& contest : results.contests) {
    if (contest.is_complete()) blocks.push_back(standings_in(contest));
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
    Rivalry& rivalry = rivalries.emplace_back(rivalry_of(results, algorithm, control));
    if (!friedman) continue;
    post_hoc.push_back(rivalry.post_hoc_p = friedman->post_hoc_p(algorithm, control));
    rivalry.nemenyi_p = friedman->nemenyi_p(algorithm, control);
  }
  const std::vector<double> adjusted = holm(post_hoc);
  for (size_t i = 0; i < adjusted.size(); ++i) rivalries[i].post_hoc_p_holm = adjusted[i];
}

bool Comparison::tells_apart(size_t a, size_t b) const { return friedman && friedman->nemenyi_p(a, b) < level; }

}  // namespace rookery
