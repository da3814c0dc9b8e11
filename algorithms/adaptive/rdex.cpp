// RDEx as its authors' program of 2025 runs, which their report does not describe. It is L-SRTDE with a jitter, and
// with a second, ordered mutation late in the run. The program lets the jitter leave the box; here it is clipped.
#include <algorithm>
#include <cmath>

#include "algorithms/adaptive/success_rate.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

using adaptive::Controls;

constexpr auto population =
    auto_parameter<size_t>({"population", "N"}, {4, largest_population}, "First population size; auto is 18·D");
constexpr auto jitter =
    real_parameter("jitter", 0.4, unit_interval, "Probability that a trial's inherited coordinates get Cauchy noise");

/// A trial moves towards `leader`, and along `plus` - `minus`.
struct Mutation {
  ConstRow leader, plus, minus;
  Controls controls;
};

Mutation usual_mutation(const adaptive::TwoPopulations& x, size_t i, const adaptive::History& history, Random& random) {
  const auto [p, a, b] = x.draw_donors(i);
  const double f = x.draw_scale();
  const double remembered = history[random.index(history.size())].crossover;
  return {x.top[p], x.newest[a], x.top[b], {f, remembered + 0.05 * random.normal()}};
}

/// The best, the middle and the worst of three donors, each drawn with the weight N - rank.
Mutation ordered_mutation(const adaptive::TwoPopulations& x, size_t i, size_t elite, const adaptive::History& history,
                          Random& random) {
  const auto draw_rank = [&](size_t among) {
    size_t rank = random.index(among);
    while (random.chance(real(rank) / real(x.size()))) rank = random.index(among);
    return rank;
  };
  size_t p = i;
  while (p == i) p = draw_rank(elite);
  size_t a = p;
  while (a == p) a = x.ranked(draw_rank(x.size()));
  size_t b = p;
  while (b == p || b == a) b = draw_rank(x.size());
  std::array<std::tuple<double, int, ConstRow>, 3> donors = {
      {{x.top.costs[p], 0, x.top[p]}, {x.newest.costs[a], 1, x.newest[a]}, {x.top.costs[b], 2, x.top[b]}}};
  std::ranges::sort(donors, {}, [](const auto& donor) { return std::pair(get<0>(donor), get<1>(donor)); });

  const size_t slot = random.index(history.size() + 1);
  const Controls controls = adaptive::draw_near(slot < history.size() ? history[slot] : Controls{0.9, 0.9}, random);
  return {get<2>(donors[0]), get<2>(donors[1]), get<2>(donors[2]), controls};
}

/// The last trial that had a place as its target. It is never cleared, so it may be from an earlier generation.
struct LastTrial {
  double cost = infinity;
  bool is_ordered = false;
};

/// The ordered trials' share of the gains on the costs at the generation's start.
double ordered_share(const std::vector<double>& before, const std::vector<LastTrial>& last) {
  double gains[2] = {};
  for (size_t s = 0; s < before.size(); ++s) {
    if (last[s].cost < before[s]) gains[last[s].is_ordered ? 1 : 0] += before[s] - last[s].cost;
  }
  const double total = gains[0] + gains[1];
  return gains[0] > 0 && gains[1] > 0 && total < infinity ? gains[1] / total : 0.7;
}

void run(Search& search) {
  Random& random = search.random;
  const double jittered = search.settings[jitter];
  adaptive::TwoPopulations x(search, search.settings[population].value_or(18 * search.dimension()));
  adaptive::History history(search.settings[adaptive::memory], {1, 1});
  std::vector<LastTrial> last(x.size());
  std::vector<double> before;
  Vector trial(search.dimension());
  double share = 0.7;

  while (search.has_budget()) {
    x.begin_generation();
    before = x.newest.costs;
    const auto elite =
        std::max<size_t>(2, static_cast<size_t>(0.17 * real(x.size()) * (1 - search.evaluate.progress() / 2)));
    for (size_t step = 0; step < x.size(); ++step) {
      const size_t i = random.index(x.size());
      const ConstRow target = x.newest[i];
      const bool is_ordered = search.evaluate.progress() >= 0.7 && random.chance(share);
      const auto [leader, plus, minus, controls] =
          is_ordered ? ordered_mutation(x, i, elite, history, random) : usual_mutation(x, i, history, random);
      const auto is_taken = binomial_choice(random, controls.crossover);
      trial = where(is_taken, target + controls.scale * (leader - target + plus - minus), target);
      redraw_strays(search, trial);
      // The program's scale is 0.1, on a box of 200.
      if (random.chance(jittered))
        trial = where(is_taken, trial, search.box.clip(trial + 0.0005 * search.box.width() * random.cauchys()));
      last[i] = {search.evaluate(trial), is_ordered};
      x.offer(i, trial, last[i].cost, {controls.scale, real(count(is_taken)) / real(search.dimension())});
    }
    share = ordered_share(before, last);
    const adaptive::Successes& successes = x.end_generation();
    if (successes.empty()) continue;
    const double rate = adaptive::lehmer_mean_or_one(successes, &Controls::crossover);
    history.remember({adaptive::lehmer_mean_or_one(successes, &Controls::scale),
                      (history[history.next_slot()].crossover + rate) / 2});
  }
}

}  // namespace

Algorithm rdex() {
  return {.name = "rdex",
          .title = "RDEx, kept inside the box",
          .citation = "Tao, Yang, Zhao, Wang, Liu and Gao (2025); their program lets points leave the box",
          .parameters = {population, adaptive::memory, jitter},
          .run = run};
}

}  // namespace rookery::algorithms
