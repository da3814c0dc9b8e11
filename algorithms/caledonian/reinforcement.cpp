#include "algorithms/caledonian/reinforcement.hpp"

#include <cmath>

namespace rookery::caledonian {
namespace {

void set_to_exp(Row out, const RowLike auto& exponent) {
  out = min(max(exponent, -600), 600);
  simd::exp(out, out);
}

}  // namespace

Reinforcement::Reinforcement(Search& search, const Family& family)
    : search_(search),
      family_(family),
      probability_(search.settings[reinforcement]),
      factor_min_(search.settings[factor_min]),
      factor_max_(search.settings[factor_max]),
      beta_(search.dimension()),
      reward_(search.dimension()) {}

double Reinforcement::draw_exponent(const Clock& clock) const {
  return search_.random.normal() * clock.t() * linear(factor_min_, factor_max_, clock.share());
}

// The paper prints i < N for the first case, which would leave the second unused.
void Reinforcement::set_reward(size_t i, ConstRow learned) {
  const auto alpha = abs(learned - family_[i]);
  if (2 * (i + 1) < family_.size()) {
    reward_ = beta_ - alpha;
  } else {
    const ConstRow u1 = search_.random.uniforms();
    const ConstRow u2 = search_.random.uniforms();
    reward_ = u1 * (u2 * beta_ - alpha);
  }
}

void Reinforcement::apply_reward(Row learned) const {
  const ConstRow u = search_.random.uniforms();
  const auto moved = learned + where(u < probability_ / 2, reward_, -reward_);
  learned = where(u < probability_ && search_.box.holds(moved), moved, learned);
}

void Reinforcement::settle_parent(size_t p, Row trial) const {
  trial = where(search_.random.uniforms() < probability_ && search_.box.holds(trial), trial, family_[p]);
}

void PlainReinforcement::reinforce_juvenile(size_t i, const Clock& clock, Row learned) {
  set_to_exp(beta_, -draw_exponent(clock) * family_.mean);
  beta_ *= family_[i];  // Eq. 8
  set_reward(i, learned);
  apply_reward(learned);
}

// Eq. 10 as printed.
void PlainReinforcement::reinforce_parents(const Clock& /*clock*/, Rows trials) {
  for (const size_t p : {0U, 1U}) set_to_exp(trials[p], search_.random.normals() * (family_.mean - family_[p]));
  trials[0] = -trials[0];
  trials[1] = family_[1] - search_.random.uniforms() * (family_[0] - trials[1]);
  for (const size_t p : {0U, 1U}) settle_parent(p, trials[p]);
}

DifferenceReinforcement::DifferenceReinforcement(Search& search, const Family& family)
    : Reinforcement(search, family),
      weight_min_(search.settings[weight_min]),
      weight_max_(search.settings[weight_max]),
      first_(search.dimension()),
      second_(search.dimension()) {}

void DifferenceReinforcement::reinforce_juvenile(size_t i, const Clock& clock, Row learned) {
  const double weight = linear(weight_max_, weight_min_, 1 / (1 + std::exp(-0.1 * draw_exponent(clock))));  // Eq. 19
  if (i == first_juvenile) search_.record("weight", weight);
  const size_t other = first_juvenile + search_.random.index_except(family_.juveniles(), i - first_juvenile);
  beta_ = weight * (family_[i] - family_[other]);
  set_reward(i, learned);
  const auto is_stuck = equal(beta_, 0) && equal(learned, family_[i]);
  if (count(is_stuck) > 0) {
    draw_difference(i);
    reward_ = where(is_stuck, search_.random.uniforms() * (first_ - second_), reward_);
  }
  apply_reward(learned);
}

/// Each coordinate of `first_` and `second_` comes from a pair of distinct juveniles of its own, neither being i.
void DifferenceReinforcement::draw_difference(size_t i) {
  const size_t n = family_.juveniles();
  const auto skipping = [](const auto& index, const auto& taken) { return where(index >= taken, index + 1, index); };
  first_ = whole_part(search_.random.uniforms() * (n - 1));
  second_ = skipping(whole_part(search_.random.uniforms() * (n - 2)), first_);
  for (Row pick : {Row(first_), Row(second_)}) {
    pick = skipping(pick, i - first_juvenile);
    simd::gather(family_.crows.members().slice(first_juvenile, n), pick, pick);
  }
}

// Eq. 23 to 26. The cases of Eq. 23 are in the order of the paper's prose, the reverse of its formula.
void DifferenceReinforcement::reinforce_parents(const Clock& clock, Rows trials) {
  Random& random = search_.random;
  const ConstRow best = family_[0];
  const ConstRow second = family_[1];
  const auto to_mean = family_.mean - best;

  const double root_two_pi = std::sqrt(2 * pi);
  Row bell = beta_;
  set_to_exp(bell, -0.5 * square(to_mean));

  mix_members(family_.crows.points, 1, family_.size() - 1, random.uniforms(), first_);
  const double decay = std::exp(-16 * square(clock.share()));
  trials[0] = best + where(equal(first_, best), bell / root_two_pi * to_mean,
                           1.5 * decay * signed_uniforms(random) * (best - first_));

  const ConstRow juvenile = family_[first_juvenile + random.index(family_.juveniles())];
  trials[1] =
      second + 1.5 * signed_uniforms(random) * (best - second) + square(bell) * (2 / root_two_pi) * (second - juvenile);
  for (const size_t p : {0U, 1U}) settle_parent(p, trials[p]);
}

}  // namespace rookery::caledonian
